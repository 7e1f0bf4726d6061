package needle.grader.server.web;

/** Each kind of request has threads of its own, so that a crowd of one kind holds up no other. */
public enum Workload {
    PAGE(12, 100),
    /** Each may hold an upload in memory. */
    RECEIPT(3, 0),
    /** Hashing keeps a core busy. */
    PASSWORD(3, 300),
    /** Waits for the provider. */
    SIGN_ON(8, 0),
    /** May count a whole class again. */
    STAFF_CHANGE(4, 0),
    /** Downloads, exports, and whatever waits for a worker. */
    LONG(12, 300),
    HEALTH(2, 0);

    final int threads;
    /** How long a request may be held back while receipts are waiting, to leave them the processor. */
    final int yieldMillis;

    Workload(int threads, int yieldMillis) {
        this.threads = threads;
        this.yieldMillis = yieldMillis;
    }
}
