package needle.grader.compile;

/** The characters of a source from {@code start} up to {@code end}. */
record Span(int start, int end) {
    boolean contains(long position) {
        return start <= position && position < end;
    }
}
