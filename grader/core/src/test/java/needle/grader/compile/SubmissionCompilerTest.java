package needle.grader.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import needle.judge.Failure;
import needle.judge.Hint;
import needle.testkit.base.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files are taken for a problem's class, and what is said when they do not compile. Nothing is run. */
class SubmissionCompilerTest {
    private static final String CLASS = "needle.search.Kmp";
    private static final String PACKAGE = "package needle.search;\n";
    private static final String STUB = PACKAGE + """
            /** Поиск Кнута — Морриса — Пратта。 */
            public final class Kmp { private Kmp() { }
            public static int f() { throw new UnsupportedOperationException(
            "Kmp.f"); } }""";
    private static final SubmissionCompiler COMPILER =
            new SubmissionCompiler(List.of(), List.of(CLASS, "needle.search.Sunday"), path -> { });

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ROOT/Kmp.java         | ROOT/Kmp (1).java
        ROOT/Kmp.java         | Kmp.java
        ROOT/Kmp.java         | bin/needle/search/Kmp.java
        ROOT/Kmp.java         | src/main/java/lecture/Kmp.java
        ROOT/Kmp.java         | v1/ROOT/Kmp.java
        lab/ROOT/Kmp.java     | lab - Copy/ROOT/Kmp.java
        лаба/ROOT/Kmp.java    | лаба — копия/ROOT/Kmp.java
        作业/Kmp.java         | 作业 - 副本/Kmp.java
        Li Bin/Kmp.java       | Li Bin/old/Kmp.java
        Kmp.java              | lab.rar/Kmp.java
        Kmp.java              | old.zip/ROOT/Kmp.java
        Kmp-1.java            | backup/Kmp.java
        Kmp-1.java            | notes.txt
        lab.zip/ROOT/Kmp.java | Kmp copy.java
        """)
    void theFirstIsPreferredAndTheSecondNamed(String meant, String other) {
        List<SourceFile> files = List.of(version(meant, 1), version(other, 2));
        assertEquals(List.of(files.get(0)), compiled(files).neededFiles());
        assertTrue(reading(files).assumptions().get(0).en().endsWith(files.get(1).path() + "."));
    }

    @ParameterizedTest
    @CsvSource({"Kmp-1.java, Kmp-2.java", "v1/ROOT/Kmp.java, v2/ROOT/Kmp.java", "a.zip/Kmp.java, b.zip/Kmp.java",
        "Kmp.java, lab.zip/ROOT/Kmp.java"})
    void equalClaimsAreAmbiguousUnlessTheCodeIsTheSame(String one, String other) {
        assertNotNull(reading(List.of(version(one, 1), version(other, 2))).ambiguity());
        SourceFile same = version(other, 1);
        assertEquals(new Reading(true, List.of(), null), reading(List.of(version(one, 1),
                new SourceFile(same.path(), "// Again\n" + same.text().replace(" {", "\n\t{")))));
    }

    @Test
    void aStubIsNoAttemptAndLosesToAnyOtherVersion() {
        SourceFile stub = new SourceFile("src/main/java/needle/search/Kmp.java", STUB);
        assertFalse(reading(List.of(stub)).attempted());
        assertFalse(reading(List.of(new SourceFile("Main.java", "class Main { /* class Kmp { } */ }"))).attempted());
        SourceFile work = version("old/mine.txt", 1);
        assertEquals(List.of(work), compiled(List.of(stub, work)).neededFiles());
    }

    @Test
    void aBrokenFileInTheSourceRootIsNotReplacedByItsBackup() {
        assertEquals("src/Kmp.java", failure(List.of(new SourceFile("src/Kmp.java", PACKAGE + "class Kmp {"),
                version("old/Kmp.java", 1))).location().orElseThrow().file());
    }

    @Test
    void helpersMoveWithAWrongPackageAndComeFromTheSameFolder() {
        String helper = "package lab.one; public class Util { public static int one() { return %d; } }";
        List<SourceFile> files = List.of(
                new SourceFile("a/Kmp.java", "package lab.one; import lab.one.more.*; class Kmp { int f() {"
                        + " return lab.one.Util.one() + More.two(); } }"),
                new SourceFile("a/Util.java", helper.formatted(1)), new SourceFile("b/Util.java", helper.formatted(2)),
                new SourceFile("a/more/More.java", "package lab.one.more; import static lab.one.Util.one;"
                        + " public class More { public static int two() { return one(); } }"));
        assertEquals(Set.of(files.get(0), files.get(1), files.get(3)), Set.copyOf(compiled(files).neededFiles()));
    }

    @Test
    void twoProblemsMayEachHaveTheirOwnHelperOfOneName() {
        String text = PACKAGE + "public class %s { int f() { return new Node().%s; } } class Node { int %2$s; }";
        Compilation both = COMPILER.compile(List.of(new SourceFile("Kmp.java", text.formatted("Kmp", "a")),
                new SourceFile("Sunday.java", text.formatted("Sunday", "b"))),
                List.of(CLASS, "needle.search.Sunday"), Set.of());
        assertInstanceOf(Build.Compiled.class, both.buildOf(CLASS));
        assertInstanceOf(Build.Compiled.class, both.buildOf("needle.search.Sunday"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"int\u200bx\u3000=\u202f1;", "int lo\u200bng1 = 1, y = long1;", "\u2028int\u2060 x;\u0000",
        "@org.jspecify.annotations.Nullable String s;", "java.util.List<@NonNull String> s;",
        "@Contract(value = \"_ -> new\",\npure = true) void f() { }"})
    void whatEditorsLeaveBehindCompiles(String member) {
        assertEquals(CLASS, compiled(kmp("", member)).classes().get(0).name());
    }

    @Test
    void spacesInsideLiteralsAndCommentsAreLeftAlone() {
        List<SourceFile> files = kmp("", "char q = '\"', c = '\u00a0'; String s = \"\\\"\u00a0\", t = \"\"\"\n"
                + "\"\u200b\"\"\"; /* \u00a0； */ // “\u00a0");
        assertEquals(files.get(0).text(), compiled(files).ownFiles().get(0).inProject().text());
        assertEquals(List.of(), reading(files).assumptions());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        String s = “a”;                                                     | typographic-quote | “
        char c = ‘a’;                                                       | typographic-quote | ‘
        int f（int a，int b) { }                                            | full-width-sign   | （
        int x = 2 – 1;                                                      | typographic-dash  | –
        ```java                                                             | markdown-fence    | Markdown
        int f(Object o) { return switch (o) { case String s -> 1; default -> 0; }; } | newer-syntax | Java 17
        record P(int x) { } boolean f(Object o) { return o instanceof P(int x); }    | newer-syntax | Java 17
        void f(int[] a) { for (int _ : a) { } }                             | newer-syntax      | Java 17
        Kmp() { int x = 1; super(); }                                       | newer-syntax      | Java 17
        Object o = new java.util.ArrayList<String>().reversed();            | newer-api | ArrayList.reversed
        int x = Math.clamp(1, 2, 3);                                        | newer-api | Math.clamp came with Java 21
        int x = "ab".indexOf("b", 0, 2);                                    | newer-api | String.indexOf(_, _, _)
        Object o = new StringBuilder().repeat("a", 2);                      | newer-api | StringBuilder.repeat
        java.util.SequencedSet<String> set;                                 | newer-api | SequencedSet
        void f() { IO.println(1); }                                         | newer-api | IO came with Java 25
        java.util.function.Function<java.util.List<?>, ?> f = java.util.List::getLast; | newer-api | List.getLast
        int x = "ab".getFirst();                                            | javac-cant-resolve | getFirst
        String s = "“；"; int x = 1                                         | javac-expected    | expected
        """)
    void theCauseIsNamed(String member, String hint, String said) {
        Failure failure = failure(kmp("", member));
        assertEquals(hint, failure.hint().map(Hint::id).orElse(null), failure.wording().en());
        assertTrue(failure.wording().en().contains(said), failure.wording().en());
        assertEquals(3, failure.location().orElseThrow().line());
    }

    @Test
    void aLibraryThatIsReallyUsedStaysAnError() {
        Failure failure = failure(kmp("import javafx.util.Pair;", "Pair<String, String> pair;"));
        assertEquals("javac-doesnt-exist", failure.hint().orElseThrow().id());
    }

    @Test
    void theJdksOwnReleaseCanBeChosen() {
        Build build = COMPILER.compile(kmp("", "Object first = java.util.List.of(1).getFirst();"), List.of(CLASS),
                Set.of(), Runtime.version().feature()).buildOf(CLASS);
        assertEquals(Runtime.version().feature() >= 21, build instanceof Build.Compiled);
    }

    @Test
    void sizeIsLimitedByCount() {
        assertTrue(compiled(kmp("", ";".repeat(SizeLimits.STYLED_TOKENS - 10))).ownFiles().get(0).checkable());
        assertFalse(compiled(kmp("", ";".repeat(SizeLimits.STYLED_TOKENS))).ownFiles().get(0).checkable());
        assertTrue(failure(kmp("", ";".repeat(SizeLimits.COMPILED_TOKENS))).wording().en().contains("40,000"));
    }

    private static SourceFile version(String path, int answer) {
        return new SourceFile(path.replace("ROOT", "src/main/java/needle/search"),
                PACKAGE + "public class Kmp { static int f() { return " + answer + "; } }");
    }

    private static List<SourceFile> kmp(String imports, String member) {
        return List.of(new SourceFile("Kmp.java", PACKAGE + imports + "public class Kmp {\n" + member + "\n}\n"));
    }

    private static Reading reading(List<SourceFile> files) {
        return COMPILER.compile(files, List.of(CLASS), Set.of()).readingOf(List.of(CLASS));
    }

    private static Build.Compiled compiled(List<SourceFile> files) {
        Build build = COMPILER.compile(files, List.of(CLASS), Set.of()).buildOf(CLASS);
        return assertInstanceOf(Build.Compiled.class, build, build::toString);
    }

    private static Failure failure(List<SourceFile> files) {
        return assertInstanceOf(Build.Failed.class, COMPILER.compile(files, List.of(CLASS), Set.of()).buildOf(CLASS))
                .failure();
    }
}
