package needle.grader.server.assignments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import needle.grader.base.FileSet;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.handout.Handout;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.PublicUrl;
import needle.judge.Language;
import needle.judge.Texts;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.StringSubstitutor;

/** Each assignment's handout, with the command that submits from it. Building one starts a worker, so they are kept. */
public final class Handouts {
    private static final Texts TEXTS = new Texts(Handouts.class);
    private static final List<String> MESSAGES = List.of("ask-token", "no-sources", "unreachable", "sent");

    private final Course course;
    private final Map<Key, Built> built = new ConcurrentHashMap<>();

    private record Key(String assignment, Language language, PublicUrl url) {
    }

    private record Built(Assignment assignment, byte[] zip) {
    }

    public Handouts(Course course) {
        this.course = course;
    }

    public byte[] zip(JudgeAssignment assignment, Language language, PublicUrl url) {
        Key key = new Key(assignment.id(), language, url);
        Assignment grading = assignment.grading().withLanguage(language);
        return known(key, grading).orElseGet(() -> build(key, grading));
    }

    private Optional<byte[]> known(Key key, Assignment grading) {
        return Optional.ofNullable(built.get(key)).filter(each -> each.assignment().equals(grading)).map(Built::zip);
    }

    private synchronized byte[] build(Key key, Assignment grading) {
        return known(key, grading).orElseGet(() -> {
            FileSet files = Handout.of(course, grading);
            files.add("Submit.java", submitProgram(key));
            built.put(key, new Built(grading, files.zip()));
            return built.get(key).zip();
        });
    }

    /** In ASCII, since {@code java Submit.java} reads its source in the machine's own charset. */
    private static String submitProgram(Key key) {
        Map<String, String> values = new HashMap<>(Map.of("url", key.url().toString(), "language",
                key.language().toString(), "assignment", PublicUrl.segment(key.assignment())));
        MESSAGES.forEach(message -> values.put(message, TEXTS.get(key.language(), message)));
        try (InputStream template = Handouts.class.getResourceAsStream("Submit.java.txt")) {
            return new StringSubstitutor(name -> StringEscapeUtils.escapeJava(values.get(name)))
                    .replace(new String(template.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
