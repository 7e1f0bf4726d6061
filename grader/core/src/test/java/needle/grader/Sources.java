package needle.grader;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import needle.grader.course.Kit;
import needle.grader.intake.Intake;
import needle.grader.intake.Submission;
import needle.testkit.base.SourceFile;

/** A submission for a test: the reference or the stubs, with some changes. */
public final class Sources {
    private final Map<String, String> files = new TreeMap<>();

    private Sources(Path root) {
        Intake.read(root).sources().forEach(file -> files.put(file.path(), file.text()));
    }

    public static Sources reference() {
        return new Sources(Kit.installed().referenceSources());
    }

    public static Sources stubs() {
        return new Sources(Kit.installed().templateSources());
    }

    public static String pathOf(String className) {
        return "needle/search/" + className + ".java";
    }

    public String text(String className) {
        return files.get(pathOf(className));
    }

    /** The number of the first line that has this in it. */
    public int lineOf(String className, String part) {
        String text = text(className);
        return (int) text.substring(0, text.indexOf(part) + 1).lines().count();
    }

    public Sources with(String path, String text) {
        files.put(path, text);
        return this;
    }

    public Sources without(String className) {
        files.remove(pathOf(className));
        return this;
    }

    public Sources edit(String className, String find, String replacement) {
        assertTrue(text(className).contains(find), className + " lacks " + find);
        return with(pathOf(className), text(className).replace(find, replacement));
    }

    /** Makes a searcher do this before each search. The statements may end in a jump. */
    public Sources beforeEachSearch(String className, String statements) {
        String head = "search(CharSequence text, String pattern, int limit) {";
        return edit(className, head, head + "\n        if (limit > 0) {\n" + statements + "\n        }");
    }

    public Sources withMembers(String className, String members) {
        String head = "public final class " + className + " {";
        return edit(className, head, head + "\n" + members);
    }

    public List<SourceFile> files() {
        return files.entrySet().stream().map(file -> new SourceFile(file.getKey(), file.getValue())).toList();
    }

    public Submission submission() {
        return new Submission("sample", files());
    }
}
