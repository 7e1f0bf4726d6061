package sorting;

/** A piece of work. Of two tasks, the one with the lower deadline comes first. */
class Task implements Comparable<Task> {
    private final String name;
    private final int deadline;

    /** Throws {@link IllegalArgumentException} if the deadline is negative. */
    Task(String name, int deadline) {
        if (deadline < 0) {
            throw new IllegalArgumentException("negative deadline");
        }
        this.name = name;
        this.deadline = deadline;
    }

    String name() {
        return name;
    }

    @Override
    public int compareTo(Task other) {
        return Integer.compare(deadline, other.deadline);
    }
}
