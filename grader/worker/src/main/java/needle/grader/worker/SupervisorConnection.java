package needle.grader.worker;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import needle.grader.protocol.Channel;
import needle.grader.protocol.Event;
import needle.grader.protocol.Event.Cause;
import needle.grader.protocol.Request;
import needle.testkit.base.GraderFault;
import needle.testkit.style.StyleChecker;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The worker's end of the pipes. When they close the worker dies, whatever it is running. */
final class SupervisorConnection {
    private static final int RESERVE_BYTES = 2 << 20;

    private final Channel<Request, Event> channel = new Channel<>(Request.class,
            new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    /** Given up to report that the heap is full. */
    private volatile byte[] reserve = new byte[RESERVE_BYTES];

    void listen() {
        Thread listener = new Thread(() -> {
            try {
                while (true) {
                    requests.add(channel.receive());
                }
            } catch (IOException closed) {
                halt();
            }
        }, "requests");
        listener.setDaemon(true);
        listener.start();
    }

    Request next() throws InterruptedException {
        return requests.take();
    }

    void send(Event event) {
        try {
            channel.send(event);
        } catch (IOException closed) {
            halt();
        }
    }

    /** Makes room to send a message while the heap is full. */
    void releaseReserve() {
        reserve = null;
    }

    /** The end of any thread that something has escaped from. It says what, and never returns. */
    void quit(Throwable thrown) {
        releaseReserve();
        try {
            GraderFault fault = ExceptionUtils.throwableOfType(thrown, GraderFault.class);
            if (ExceptionUtils.indexOfType(thrown, OutOfMemoryError.class) >= 0) {
                send(new Event.Lost(Cause.OUT_OF_MEMORY, thrown.toString()));
            } else if (fault != null) {
                send(new Event.Lost(Cause.FAULT, fault.getMessage()));
            } else {
                send(new Event.Lost(Cause.CRASHED, thrown.toString()));
            }
        } finally {
            halt();
        }
    }

    private static void halt() {
        try {
            StyleChecker.haltCleanly();
        } finally {
            // Reached only if the heap is too full to clean up.
            Runtime.getRuntime().halt(0);
        }
    }
}
