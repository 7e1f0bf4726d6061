package needle.grader.server.web;

import io.javalin.http.Context;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import needle.grader.server.rules.Refusal;
import needle.grader.server.rules.UploadLimits;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.DeferredFileOutputStream;

/** Takes in a request's body as it arrives, holding no thread while it waits. What is large goes to a file. */
final class BodyReceiver implements ReadListener {
    /** What is over the limit is still read, up to this: a client that is cut off never learns why it was refused. */
    private static final int MOST_DISCARDED = 64 << 20;
    private static final int IN_MEMORY = 256 << 10;
    /** While so many arrive at once, further ones get less memory. */
    private static final int CROWD = 128;
    private static final int IN_MEMORY_IN_A_CROWD = 8 << 10;
    private static final AtomicInteger OPEN = new AtomicInteger();

    private final Context context;
    private final long limit;
    private final AtomicLong sendersBytes;
    private final CompletableFuture<Void> done = new CompletableFuture<>();
    private final DeferredFileOutputStream content;
    private ServletInputStream in;
    private long length;
    private long kept;
    private RuntimeException failure;

    /** The counter has the bytes that the judge is holding for all this sender's requests. */
    BodyReceiver(Context context, long limit, AtomicLong sendersBytes) {
        this.context = context;
        this.limit = limit;
        this.sendersBytes = sendersBytes;
        content = DeferredFileOutputStream.builder().setPrefix("needle-upload")
                .setThreshold(OPEN.incrementAndGet() > CROWD ? IN_MEMORY_IN_A_CROWD : IN_MEMORY).get();
    }

    /** Completes when no more will come, for whatever reason. */
    CompletableFuture<Void> start() {
        long announced = context.req().getContentLengthLong();
        if (announced > limit) {
            failure = UploadLimits.tooLarge();
        }
        if (announced > MOST_DISCARDED || (failure != null || limit == 0) && context.header("Expect") != null) {
            done.complete(null);
            return done;
        }
        try {
            in = context.req().getInputStream();
            in.setReadListener(this);
        } catch (IOException | IllegalStateException e) {
            onError(e);
        }
        return done;
    }

    @Override
    public synchronized void onDataAvailable() throws IOException {
        byte[] buffer = new byte[8192];
        while (!done.isDone() && in.isReady() && !in.isFinished()) {
            int count = Math.max(0, in.read(buffer));
            length += count;
            if (failure == null) {
                keep(buffer, count);
            } else if (length > MOST_DISCARDED) {
                done.complete(null);
            }
        }
    }

    @Override
    public void onAllDataRead() {
        done.complete(null);
    }

    @Override
    public synchronized void onError(Throwable error) {
        failure = Objects.requireNonNullElseGet(failure, () -> Refusal.Kind.INVALID.because("malformed"));
        done.complete(null);
    }

    /** Throws if the body did not arrive whole and within its limit. */
    synchronized InputStream open() throws IOException {
        if (failure != null) {
            throw failure;
        }
        content.close();
        return content.toInputStream();
    }

    synchronized void close() {
        OPEN.decrementAndGet();
        sendersBytes.addAndGet(-kept);
        IOUtils.closeQuietly(content);
        FileUtils.deleteQuietly(content.getFile());
    }

    private void keep(byte[] buffer, int count) {
        kept += count;
        if (sendersBytes.addAndGet(count) > (long) UploadLimits.MOST_MIB_IN_A_DAY << 20) {
            failure = UploadLimits.tooManyBytes();
        } else if (length > limit) {
            failure = UploadLimits.tooLarge();
        } else {
            try {
                content.write(buffer, 0, count);
            } catch (IOException e) {
                failure = new UncheckedIOException(e);
            }
        }
    }
}
