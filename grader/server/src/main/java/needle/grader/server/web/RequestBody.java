package needle.grader.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import needle.grader.base.FileNames;
import needle.grader.server.rules.Refusal;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.rules.UploadLimits;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Database;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.UrlEncoded;

/** The fields and files of a request, and the moment at which it counts as received. */
public final class RequestBody {
    static final int LARGEST_FROM_STRANGER = 16 << 10;
    static final int LARGEST_FORM = 2 << 20;
    /** The files, and room for what is written around them. */
    static final int LARGEST_WITH_FILES = (UploadLimits.LARGEST_MIB << 20) + (256 << 10);
    private static final int MOST_PARTS = 20_000;
    private static final MultiPartConfig IN_MEMORY = new MultiPartConfig.Builder().maxParts(MOST_PARTS)
            .maxSize(LARGEST_WITH_FILES).maxPartSize(LARGEST_WITH_FILES).maxMemoryPartSize(LARGEST_WITH_FILES)
            .maxHeadersSize(LARGEST_FORM).build();

    private final Context context;
    private final CourseStore store;
    private final List<Field> fields = new ArrayList<>();
    private final List<UploadFile> files = new ArrayList<>();
    private Instant receivedAt;
    private BodyReceiver receiver;

    /** One field of a form. */
    public record Field(String name, String value) {
    }

    /** Make it as soon as the request begins, since that is when it is stamped. */
    RequestBody(Context context, CourseStore store) {
        this.context = context;
        this.store = store;
        this.receivedAt = store.now();
    }

    /** Time that the judge itself took, before or after this, is never held against the sender. */
    CompletableFuture<Void> receive(long limit, AtomicLong sendersBytes) {
        if (context.req().getContentLengthLong() <= 0 && context.header("Transfer-Encoding") == null) {
            return CompletableFuture.completedFuture(null);
        }
        Instant patience = store.now().plus(UploadLimits.TIME_TO_SEND);
        receiver = new BodyReceiver(context, limit, sendersBytes);
        return receiver.start().thenRun(() -> {
            Duration over = Duration.between(patience, store.now());
            receivedAt = over.isNegative() ? receivedAt : receivedAt.plus(over);
        });
    }

    void parse() {
        if (receiver == null) {
            return;
        }
        try (InputStream in = receiver.open()) {
            parse(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Instant receivedAt() {
        return receivedAt;
    }

    /** In the form's order. */
    public List<Field> fields() {
        return fields;
    }

    /** The parts called {@code file}, under their whole paths. */
    public List<UploadFile> files() {
        return files;
    }

    public UploadFile oneFile() {
        return files.stream().findFirst().orElseThrow(() -> Refusal.Kind.INVALID.because("no-file"));
    }

    void close() {
        if (receiver != null) {
            receiver.close();
        }
    }

    private void parse(InputStream in) {
        try {
            if (context.isMultipartFormData()) {
                try (MultiPartFormData.Parts parts = MultiPartFormData.getParts(Content.Source.from(in),
                        new Attributes.Mapped(), context.contentType(), IN_MEMORY)) {
                    for (MultiPart.Part part : parts) {
                        add(part);
                    }
                }
            } else {
                UrlEncoded.decodeUtf8To(in, (name, value) -> fields.add(new Field(name, value)), -1, MOST_PARTS);
            }
        } catch (IOException | RuntimeException e) {
            // Jetty tells its limits apart only by their messages.
            throw Database.causeOf(e).matches("(?i).*(exceeded|too many|too large).*") ? UploadLimits.tooLarge()
                    : Refusal.Kind.INVALID.because("malformed");
        }
    }

    /** A browser sends a nameless empty file when none was chosen. */
    private void add(MultiPart.Part part) throws IOException {
        if (part.getFileName() == null) {
            fields.add(new Field(Objects.toString(part.getName(), ""), part.getContentAsString(UTF_8)));
        } else if ("file".equals(part.getName()) && !part.getFileName().isEmpty()) {
            try (InputStream content = Content.Source.asInputStream(part.createContentSource())) {
                files.add(new UploadFile(FileNames.composed(part.getFileName().replace('\\', '/')),
                        content.readAllBytes()));
            }
        }
    }
}
