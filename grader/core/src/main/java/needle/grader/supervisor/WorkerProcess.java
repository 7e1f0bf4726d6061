package needle.grader.supervisor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import needle.grader.protocol.Channel;
import needle.grader.protocol.Event;
import needle.grader.protocol.Event.Cause;
import needle.grader.protocol.Request;
import needle.testkit.base.GraderFault;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** One live worker. Nothing that it does or fails to do can block the caller for longer than the caller allows. */
final class WorkerProcess implements AutoCloseable {
    private static final int MAX_WAITING_EVENTS = 1024;
    private static final int MAX_LAST_WORDS = 2000;

    private final BlockingQueue<Event> events = new ArrayBlockingQueue<>(MAX_WAITING_EVENTS);
    private final ExecutorService reader = daemon("worker-reader");
    private final ExecutorService writer = daemon("worker-writer");
    private final Process process;
    private final Channel<Event, Request> channel;

    WorkerProcess(ProcessBuilder command) {
        try {
            // bubblewrap dies with the thread that started it, so that must be one that lasts as long as the worker.
            process = CompletableFuture.supplyAsync(() -> start(command), reader).join();
        } catch (CompletionException e) {
            throw new GraderFault("A worker cannot be started: " + e.getCause().getMessage(), e);
        }
        channel = new Channel<>(Event.class, process.getInputStream(), process.getOutputStream());
        reader.execute(this::read);
    }

    void send(Request request) {
        writer.execute(() -> {
            try {
                channel.send(request);
            } catch (IOException gone) {
                // The reader finds that out too, and reports it.
            }
        });
    }

    Event next(Duration patience) {
        try {
            Event event = events.poll(patience.toNanos(), TimeUnit.NANOSECONDS);
            return event == null ? new Event.Lost(Cause.VANISHED, "it fell silent") : event;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GraderFault("Grading was interrupted.", e);
        }
    }

    @Override
    public String toString() {
        return "worker " + process.pid();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        reader.shutdownNow();
        writer.shutdownNow();
    }

    private void read() {
        try {
            try {
                while (true) {
                    events.put(channel.receive());
                }
            } catch (IOException e) {
                events.put(new Event.Lost(Cause.VANISHED, lastWords(e)));
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private String lastWords(IOException cause) {
        try {
            process.toHandle().destroyForcibly();
            String said = new String(process.getErrorStream().readNBytes(MAX_LAST_WORDS), StandardCharsets.UTF_8);
            return said.isBlank() ? "it ended without a word (" + cause + ")" : said.strip();
        } catch (IOException closed) {
            return cause.toString();
        }
    }

    private static Process start(ProcessBuilder command) {
        try {
            return command.start();
        } catch (IOException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    private static ExecutorService daemon(String name) {
        return Executors.newSingleThreadExecutor(BasicThreadFactory.builder().namingPattern(name).daemon(true).build());
    }
}
