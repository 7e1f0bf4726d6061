package needle.grader.server.web;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import needle.grader.base.FileNames;
import needle.grader.server.rules.Refusal;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.rules.UploadLimits;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Database;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;

/** The body of a request, read within limits, and the moment at which it counts as received. */
public final class RequestBody {
    static final int LARGEST_FORM = 2 << 20;
    /** The files, and room for what is written around them. */
    public static final int LARGEST_WITH_FILES = (UploadLimits.LARGEST_MIB << 20) + (256 << 10);

    private static final int LARGEST_FROM_STRANGER = 16 << 10;
    private static final int MOST_DISCARDED = 64 << 20;
    /** A slow line costs no lateness, but holding a request open does not stop the clock for longer than this. */
    private static final Duration TIME_TO_SEND = Duration.ofMinutes(1);
    /** Large files wait on disk, and only a few requests at a time hold theirs in memory. */
    private static final Semaphore LARGE_IN_MEMORY = new Semaphore(3, true);
    private static final int LARGE = 256 << 10;

    private final Context context;
    private final CourseStore store;
    private final Instant begun;
    private List<Part> parts = List.of();
    private Instant receivedAt;
    private boolean holdsMemory;

    RequestBody(Context context, CourseStore store) {
        this.context = context;
        this.store = store;
        this.begun = store.now();
    }

    void read(boolean fromMember) {
        long length = context.req().getContentLengthLong();
        boolean withFiles = context.isMultipartFormData();
        if (length > (fromMember ? LARGEST_WITH_FILES : LARGEST_FROM_STRANGER) || withFiles && !fromMember) {
            throw UploadLimits.tooLarge();
        }
        try {
            context.formParamMap();
            parts = withFiles ? List.copyOf(context.req().getParts()) : List.of();
        } catch (Exception e) {
            // The rest of the body is lost, so the client must not send another request on this connection.
            context.header("Connection", "close");
            // Javalin lets checked exceptions through, and Jetty tells its limits apart only by their messages.
            if (Database.isDiskFull(e)) {
                throw Refusal.Kind.DISK_FULL.because("disk-full");
            }
            throw e instanceof HttpResponseException || Database.causeOf(e).matches("(?i).*(exceeded|too many).*")
                    ? UploadLimits.tooLarge() : Refusal.Kind.INVALID.because("malformed");
        }
        receivedAt = Collections.max(List.of(begun, store.now().minus(TIME_TO_SEND)));
    }

    public Instant receivedAt() {
        return receivedAt;
    }

    /**
     * The parts called {@code file}, under their whole paths, which Javalin's own view of them cuts off. A browser
     * sends a nameless empty one when none was chosen.
     */
    public List<UploadFile> files() {
        if (!holdsMemory && parts.stream().mapToLong(Part::getSize).sum() > LARGE) {
            LARGE_IN_MEMORY.acquireUninterruptibly();
            holdsMemory = true;
        }
        return parts.stream().filter(part -> part.getName().equals("file")
                && StringUtils.isNotEmpty(part.getSubmittedFileName())).map(RequestBody::fileOf).toList();
    }

    private static UploadFile fileOf(Part part) {
        try (InputStream content = part.getInputStream()) {
            return new UploadFile(FileNames.composed(part.getSubmittedFileName().replace('\\', '/')),
                    content.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public UploadFile oneFile() {
        return files().stream().findFirst().orElseThrow(() -> Refusal.Kind.INVALID.because("no-file"));
    }

    /** A client that is still sending would see the connection break, and never read why it was refused. */
    void discard() {
        if (receivedAt == null && context.req().getContentLengthLong() <= MOST_DISCARDED
                && context.header("Expect") == null) {
            try {
                IOUtils.skip(context.req().getInputStream(), MOST_DISCARDED);
            } catch (IOException | IllegalStateException gone) {
                context.header("Connection", "close");
            }
        }
    }

    void close() {
        if (holdsMemory) {
            LARGE_IN_MEMORY.release();
        }
    }
}
