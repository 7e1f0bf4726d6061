package needle.testkit.guard.runtime;

/** Why the meter stopped student code. */
public sealed interface Stop {
    /** The steps ran out. */
    record OverBudget() implements Stop {
    }

    /** The steps ran out on allocating a large array. */
    record HugeArray() implements Stop {
    }

    /** Calls nest deeper than {@link Meter#MAX_DEPTH}. */
    record TooDeep() implements Stop {
    }

    /** A closed JDK member was reached. The reason is a message key. */
    record Forbidden(String call, String reason) implements Stop {
    }

    /** The JVM itself ran out of heap or stack, and the student's code caught that. */
    record Exhausted(VirtualMachineError error) implements Stop {
    }
}
