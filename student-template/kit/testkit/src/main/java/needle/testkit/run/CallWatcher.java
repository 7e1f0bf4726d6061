package needle.testkit.run;

import needle.judge.Work;

/** Follows the calls that a {@link MeteredReferee} makes. */
interface CallWatcher {
    CallWatcher NONE = new CallWatcher() { };

    /** The meter has been set for a call. */
    default void begun() {
    }

    /** The code that ran since then took this many steps. */
    default void ended(long steps) {
    }

    /** The last call's work has been counted, by the meter or by the suite. */
    default void recorded(Work work) {
    }

    /** Whether it has seen enough, so that later calls get no steps. */
    default boolean isDone() {
        return false;
    }
}
