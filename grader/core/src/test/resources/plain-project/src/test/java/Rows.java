class Rows {
    static final String LONGEST = "SECRET row";
}
