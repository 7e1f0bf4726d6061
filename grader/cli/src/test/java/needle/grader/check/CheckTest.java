package needle.grader.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import needle.grader.Cli;
import needle.grader.Graders;
import needle.grader.Sources;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Spoils a copy of the course. CI runs the whole check on the real one. */
class CheckTest {
    private static final String LCP_ARRAY = "problems/lcp-array/";

    @TempDir
    private Path home;

    @BeforeEach
    void copyTheCourse() throws IOException {
        for (String part : List.of("problems", "student-template", "reference/src/main", "tests/target/classes",
                "tests/target/test-classes")) {
            FileUtils.copyDirectory(Kit.installed().home().resolve(part).toFile(), home.resolve(part).toFile());
        }
    }

    @Test
    void aSoundProblemPassesUnderAPrivateSeedAndAnotherSplit() throws IOException {
        Cli run = Cli.run("check", "--assignment", write("week.yaml", "problems: [lcp-array]\nseed: private\n"
                + "groups: {lcp-array: {answers: 9, worst-case: 1}}"));
        assertEquals(0, run.exitCode(), run.out());
        assertTrue(run.out().matches("(?s).*reference +[\\d,]+ of .*wrong/.* all of .*proposed budget: \\d+.*"
                + "ok +lcp-array +known solutions: \\d+ right, \\d+ wrong\\RNo faults.\\R"),
                run.out());
    }

    @Test
    void aWeakenedSuiteIsCaught() throws IOException {
        for (String suite : List.of("tests/LcpArrayTest", "hidden/LcpArrayHiddenTest")) {
            emptyTheStepTests(home.resolve("tests/target/test-classes/needle/" + suite + ".class"));
        }
        assertFaults("the stub should be not-implemented", "passes the group worst-case, which should catch it");
    }

    @Test
    void everyOtherPartIsHeldToo() throws IOException {
        edit(LCP_ARRAY + "problem.yaml", "points: ", "points: 1");
        edit("problems/course.yaml", "replaceAll", "replaceEvery");
        edit("student-template/src/main/java/" + Sources.pathOf("LcpArray"), "int[] build(", "long[] build(");
        edit("student-template/src/main/java/" + Sources.pathOf("Range"), "int to", "long to");
        Files.delete(home.resolve(LCP_ARRAY + "statement.zh.md"));
        edit("student-template/src/test/java/needle/tests/LcpArrayTest.java", "mississippi", "missouri");
        String head = "build(String text, int[] suffixArray) {";
        String budget = "(text.length() < 1000 ? 0 : 100 * text.length() + 1000000)";
        write(LCP_ARRAY + "solutions/right/wasteful.java", Sources.reference()
                .edit("LcpArray", head, head + " int[] waste = new int[" + budget + " / 2];").text("LcpArray"));
        write(LCP_ARRAY + "solutions/right/stub.java", Sources.stubs().text("LcpArray"));
        write(LCP_ARRAY + "solutions/wrong/barely-slow.yaml", """
                edits: [{find: '%1$s', replace: '%1$s for (int i = 0; i < 2 * %2$s; i++) { }'}]
                expect: {group: worst-case, verdict: too-slow, hints: [reuse-matches]}
                """.formatted(head, budget));
        write(LCP_ARRAY + "solutions/wrong/misdeclared.yaml", """
                edits: [{find: '%1$s', replace: '%1$s if (text != null) { return null; }'}]
                expect: {group: answers, verdict: too-slow, hints: [last-window], points: [6, 9]}
                """.formatted(head));
        assertFaults("the groups add up to", "no java.lang.String.replaceEvery", "has a changed signature",
                "Range.java differs", "statement.zh.md", "right/wasteful.java uses", "right/stub.java fails",
                "barely-slow.yaml is too slow by less than", "misdeclared.yaml should get too-slow",
                "misdeclared.yaml should get the hint last-window",
                "misdeclared.yaml should earn 6 to 9 points, but earns 0",
                "lacks the example 'build(\"missouri\", sa)");
    }

    @Test
    void anEditThatNoLongerAppliesIsNamed() throws IOException {
        write(LCP_ARRAY + "solutions/right/outdated.yaml", "edits:\n  - {find: no such text, replace: x}");
        assertFaults("outdated.yaml, line 2: the text to find occurs 0 times");
    }

    private void assertFaults(String... expected) {
        Course course = Course.load(new Kit(home));
        List<String> faults = new ArrayList<>();
        CourseCheck.run(course, Assignment.of(course).only(List.of("lcp-array")), Graders.SANDBOX,
                finding -> faults.addAll(finding.faults()));
        String all = String.join("\n", faults);
        for (String part : expected) {
            assertTrue(all.contains(part), () -> "no '" + part + "' in:\n" + all);
        }
    }

    private static void emptyTheStepTests(Path suite) throws IOException {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(suite)).accept(type, ClassReader.SKIP_DEBUG);
        type.methods.stream().filter(method -> method.name.startsWith("staysFast")).forEach(method -> {
            var end = method.instructions.getLast();
            method.instructions.clear();
            method.instructions.add(end);
        });
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        Files.write(suite, writer.toByteArray());
    }

    private void edit(String path, String find, String replacement) throws IOException {
        String text = Files.readString(home.resolve(path), StandardCharsets.UTF_8);
        assertTrue(text.contains(find), path + " lacks " + find);
        write(path, text.replace(find, replacement));
    }

    private Path write(String path, String text) throws IOException {
        return Files.writeString(home.resolve(path), text, StandardCharsets.UTF_8);
    }
}
