package needle.grader.server.store;

/** One set of an assignment's attempt and counted rows: the one in force, or one that a recount is writing. */
public final class Generation {
    private final String assignment;
    private final Long number;

    private Generation(String assignment, Long number) {
        this.assignment = assignment;
        this.number = number;
    }

    /** Whichever that is when a statement runs. */
    public static Generation inForce(String assignment) {
        return new Generation(assignment, null);
    }

    public static Generation numbered(String assignment, long number) {
        return new Generation(assignment, number);
    }

    String assignment() {
        return assignment;
    }

    /** An expression for its number. Bind {@link #argument} to its one parameter. */
    String sql() {
        return number == null ? "(select generation from assignment where id = ?)" : "?";
    }

    Object argument() {
        return number == null ? assignment : number;
    }
}
