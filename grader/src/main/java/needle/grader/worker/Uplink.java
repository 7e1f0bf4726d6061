package needle.grader.worker;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import needle.grader.base.GraderFault;
import needle.grader.worker.Event.Cause;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The worker's line to its supervisor. When the line closes the worker dies, whatever it is running. */
final class Uplink {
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
        }, "uplink");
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

    /** Says why, and never returns. */
    void quit(Cause cause, String detail) {
        send(new Event.Lost(cause, detail));
        halt();
    }

    /** The end of any thread that something has escaped from. */
    void quit(Throwable thrown) {
        reserve = null;
        try {
            GraderFault fault = ExceptionUtils.throwableOfType(thrown, GraderFault.class);
            if (fault != null) {
                quit(Cause.FAULT, fault.getMessage());
            }
            boolean memory = ExceptionUtils.indexOfType(thrown, OutOfMemoryError.class) >= 0;
            quit(memory ? Cause.OUT_OF_MEMORY : Cause.CRASHED, thrown.toString());
        } finally {
            halt();
        }
    }

    private static void halt() {
        Runtime.getRuntime().halt(0);
    }
}
