package needle.grader.handout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.Cli;
import needle.grader.Graders;
import needle.grader.Sources;
import needle.grader.base.InputException;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;
import needle.grader.statement.Markdown;
import needle.judge.Language;
import needle.judge.Verdict;
import needle.testkit.home.HomeSetup;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.node.Link;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HandoutTest {
    private static final Kit KIT = Kit.installed();
    private static final Course COURSE = Course.load(KIT);
    private static final String JAVADOC = "(?s)/\\*\\*.*?\\*/";
    private static final String TITLE = "<b>Lab</b> *2* [a](b) | &amp; `{0}` \\ #";

    @TempDir
    private Path folder;

    @Test
    void holdsOnlyTheChosenProblems() throws IOException {
        Map<String, String> files = contents(handout("lab", "--problem", "kmp", "--problem", "lcp-array"));
        assertEquals(List.of("Hashing.java", "Kmp.java", "LcpArray.java", "Range.java"),
                namesIn(files, "src/main/java/needle/search/"));
        assertEquals(List.of("kmp.html", "kmp.md", "lcp-array.html", "lcp-array.md"), namesIn(files, "statements/zh/"));
        assertEquals(List.of("kmp", "lcp-array"), COURSE.problems().stream()
                .filter(problem -> problem.publicSuites().stream()
                        .anyMatch(suite -> files.containsKey("src/test/java/" + suite.replace('.', '/') + ".java")))
                .map(Problem::id).toList());
    }

    @ParameterizedTest
    @EnumSource
    void opensInTheChosenLanguageAndEveryLinkLeadsSomewhere(Language language) throws IOException {
        Path handout = handout("lab", "--lang", language, "--problem", "boyer-moore", "--problem", "lcp-search");
        Map<String, String> files = contents(handout);
        assertTrue(files.get("pom.xml").contains("<needle.lang>" + language + "</needle.lang>"));
        assertEquals(language.toString(), Jsoup.parse(files.get("index.html")).select("html").attr("lang"));
        String guide = Files.readString(KIT.template().resolve(DocumentPaths.guideSource(language)));
        assertTrue(files.get("README.md").endsWith(
                guide.substring(guide.indexOf("# ")).replace("KmpTest", "BoyerMooreTest")));
        files.forEach((path, text) -> linksIn(path, text).forEach(link ->
                assertTrue(Files.isRegularFile(handout.resolve(path).resolveSibling(link)), path + " → " + link)));
        Document page = Jsoup.parse(files.get("statements/ru/lcp-search.html"));
        assertEquals(List.of("en", "ru", "zh"), page.select("nav a[lang]").eachAttr("href").stream()
                .map(link -> Jsoup.parse(files.get(link.replace("../", ""))).select("html").attr("lang")).toList());
        assertTrue(page.select("main a").eachAttr("href").contains("../../statements/guide.ru.html"));
    }

    @ParameterizedTest
    @EnumSource
    void theGuideExplainsEveryVerdictUnderItsName(Language language) throws IOException {
        String guide = Files.readString(KIT.template().resolve(DocumentPaths.guideSource(language)));
        for (Verdict verdict : Verdict.values()) {
            assertTrue(guide.contains("| " + verdict.title(language) + " |"), verdict.title(language));
        }
    }

    @Test
    void everyGuideRunsTheFirstProblemOfItsHandout() throws IOException {
        Map<String, String> files = contents(handout("lab", "--problem", "sunday", "--problem", "lcp-array"));
        assertTrue(files.keySet().stream().anyMatch(path -> path.endsWith("/SundayTest.java")));
        for (String guide : List.of("README.md", "README.ru.md", "README.zh.md", "statements/guide.en.html")) {
            assertTrue(files.get(guide).contains("mvn test -Dtest=SundayTest"), guide);
            assertFalse(files.get(guide).contains("KmpTest"), guide);
        }
    }

    @Test
    void theIndexShowsTheAssignment() throws IOException {
        Map<String, String> files = contents(handout("lab", "--assignment", assignment("a")));
        Document index = Jsoup.parse(files.get("index.html"));
        assertEquals(TITLE, index.title());
        assertEquals(TITLE, index.select("h1").text());
        assertEquals(List.of("12,5", "10", "22,5"), index.select("td:last-child").eachText());
        assertTrue(index.text().contains("5%"));
        assertTrue(files.get("statements/en/kmp.md").contains("12.5/10"));
        assertEquals(0, Jsoup.parse(files.get("statements/en/naive.html")).select("blockquote").size());
    }

    @Test
    void aStatementShowsTheSplitInForce() throws IOException {
        Path file = Files.writeString(folder.resolve("split.yaml"), "problems: [naive]\nlanguage: ru\n"
                + "groups: {naive: {answers: 2.5, edge-cases: 7.5}}");

        Document page = Jsoup.parse(contents(handout("lab", "--assignment", file)).get("statements/ru/naive.html"));

        assertEquals("2,5", page.select("tr:has(code:matches(^answers$)) td:last-child").text());
        assertEquals("7,5", page.select("tr:has(code:matches(^edge-cases$)) td:last-child").text());
    }

    @Test
    void theJarHoldsNothingHiddenAndNoOtherProblemsAnswers() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(handout("lab", "--problem", "kmp").resolve(Handout.JAR))) {
            Map<String, String> files = contents(jar.getPath("/"));

            assertTrue(files.containsKey("needle/support/Subject.class"));
            assertFalse(files.containsKey("needle/support/input/SuffixSorting.class"));
            files.forEach((path, text) -> {
                assertTrue(path.matches("(needle/(judge|testkit|support)|META-INF/services)/.*"), path);
                assertFalse(path.endsWith("Test.class") && path.startsWith("needle/support"), path);
                for (String other : List.of("needle/hidden", "needle/inputs", "goodSuffixShifts", "windowHashes")) {
                    assertFalse(text.contains(other), path + " has " + other);
                }
            });
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RU", "ZH"})
    void everyStubsJavadocIsTranslatedAndItsCodeIsNot(Language language) throws IOException {
        for (String path : Stream.concat(COURSE.givenSources().stream(),
                Graders.assignment().problems().stream().map(Problem::source)).toList()) {
            String english = Files.readString(KIT.templateSources().resolve(path));
            String translated = StubSources.of(KIT, path, language);

            assertEquals(english.replaceAll(JAVADOC, ""), translated.replaceAll(JAVADOC, ""));
            Pattern.compile(JAVADOC).matcher(translated).results()
                    .forEach(comment -> assertFalse(StringUtils.isAsciiPrintable(comment.group().replace("\n", ""))));
        }
    }

    @Test
    void theTemplateKnowsItsTestsAsAHandoutWould() throws IOException {
        Handout.of(COURSE, Graders.assignment(), Graders.runner()).writeFolder(folder.resolve("lab"));

        List<HomeSetup.Entry> listed = HomeSetup.parse(Files.readString(KIT.template().resolve(Handout.HOME_SETUP)))
                .problems();

        assertTrue(listed.containsAll(
                HomeSetup.parse(Files.readString(folder.resolve("lab").resolve(Handout.HOME_SETUP))).problems()),
                "Copy " + Handout.HOME_SETUP + " from a new handout into student-template.");
    }

    @Test
    void editingTheJarTheTestsOrTheBansChangesNoScore() throws IOException {
        Path lab = handout("lab", "--problem", "kmp");
        Files.writeString(lab.resolve("src/main/java/" + Sources.pathOf("Kmp")), Sources.reference()
                .beforeEachSearch("Kmp", "text.toString().contains(pattern);").text("Kmp"));
        Grade before = JsonReport.parse(Cli.run("grade", lab, "--problem", "kmp", "--format", "json").out());

        Files.writeString(lab.resolve(Handout.JAR), "");
        Files.writeString(lab.resolve("src/test/java/needle/tests/KmpTest.java"), "class KmpTest { }");
        Path setup = lab.resolve(Handout.HOME_SETUP);
        Files.writeString(setup, Files.readString(setup).replace("contains", "isBlank"));
        Grade after = JsonReport.parse(Cli.run("grade", lab, "--problem", "kmp", "--format", "json").out());

        assertEquals(Verdict.FORBIDDEN_CALL, before.problems().get(0).verdict());
        assertEquals(List.of(), before.warnings());
        assertEquals(before.problems(), after.problems());
    }

    @Test
    void theZipIsTheSameWhateverTheSeed() throws IOException {
        Path first = handout("1.zip", "--assignment", assignment("first secret"));
        Path second = handout("2.ZIP", "--assignment", assignment("second secret"));
        assertArrayEquals(Files.readAllBytes(first), Files.readAllBytes(second));
    }

    @Test
    void givesAwayNoReferenceCodeHiddenTestOrKnownSolution() throws IOException {
        Map<String, String> files = contents(handout("all"));
        Set<String> handedOut = codeLines(files.values().stream());
        Set<String> template = codeLines(contents(KIT.template().resolve("src")).values().stream());
        for (Path secrets : List.of(KIT.referenceSources(), KIT.home().resolve("tests/src"), KIT.problems())) {
            contents(secrets).forEach((path, text) -> {
                if (!path.contains("/statement.") && !isGiven(path)) {
                    assertFalse(files.containsValue(text), path);
                    codeLines(Stream.of(text)).stream()
                            .filter(line -> !template.contains(line))
                            .forEach(line -> assertFalse(handedOut.contains(line), path + ": " + line));
                }
            });
        }
        COURSE.problems().forEach(problem -> {
            String stub = files.get("src/main/java/" + problem.source());
            assertFalse(stub.matches("(?s).*\\n\\s*(for|while|return) .*"), problem.source() + " is filled in");
            problem.hiddenSuites().stream().map(ClassUtils::getShortClassName).forEach(suite ->
                    files.forEach((path, text) -> assertFalse(text.contains(suite), path + " names " + suite)));
        });
    }

    @Test
    void leavesOutWhatBuildsAndEditorsLeftInTheTemplate() throws IOException {
        Course course = copyOfCourse();
        for (String litter : List.of("target/classes/a.txt", ".idea/misc.xml", "lab.iml", "src/.DS_Store",
                "src/main/java/Kmp.java~", "src/main/java/Kmp.java.orig")) {
            Path file = course.kit().template().resolve(litter);
            Files.createDirectories(file.getParent());
            Files.writeString(file, "litter");
        }
        Handout.of(course, Assignment.of(course)).writeFolder(folder.resolve("lab"));
        assertEquals(contents(handout("clean")), contents(folder.resolve("lab")));
    }

    @Test
    void aMissingTranslationIsNamed() throws IOException {
        Course course = copyOfCourse();
        Path statement = course.kit().statement(course.problems().get(0), Language.ZH);
        Files.delete(statement);
        InputException error = assertThrows(InputException.class, () -> Handout.of(course, Assignment.of(course)));
        assertTrue(error.getMessage().startsWith(statement + " is missing."), error.getMessage());
    }

    @Test
    void neverTouchesExistingWorkOrTheTemplate() throws IOException {
        Path work = Files.writeString(folder.resolve("work.zip"), "mine");
        for (Path out : List.of(work, folder, KIT.template().resolve("lab"))) {
            Cli run = Cli.run("handout", "--out", out);
            assertEquals(2, run.exitCode());
            assertTrue(run.err().startsWith("needle: " + out), run.err());
        }
        assertEquals(Map.of("work.zip", "mine"), contents(folder));
    }

    private Path handout(String name, Object... options) {
        Path out = folder.resolve(name);
        Cli run = Cli.run(Stream.concat(Stream.of("handout", "--out", out), Stream.of(options)).toArray());
        assertEquals(0, run.exitCode(), run.err());
        return out;
    }

    private Path assignment(String seed) throws IOException {
        return Files.writeString(folder.resolve("assignment.yaml"), "title: '" + TITLE + "'\nlanguage: ru\n"
                + "problems: {kmp: 12.5, naive: 10}\nstyleCap: 5\nseed: " + seed);
    }

    private Course copyOfCourse() throws IOException {
        Kit copy = new Kit(Files.createDirectory(folder.resolve("kit")));
        PathUtils.copyDirectory(KIT.template(), copy.template());
        PathUtils.copyDirectory(KIT.problems(), copy.problems());
        FileUtils.copyDirectory(KIT.suiteClasses().toFile(), copy.suiteClasses().toFile());
        FileUtils.copyDirectory(KIT.referenceClasses().toFile(), copy.referenceClasses().toFile());
        return Course.load(copy);
    }

    private static boolean isGiven(String path) {
        return COURSE.givenSources().contains(path) || path.endsWith("package-info.java");
    }

    /** Lines long enough to mean something. */
    private static Set<String> codeLines(Stream<String> texts) {
        return texts.flatMap(String::lines).map(String::strip)
                .filter(line -> line.length() > 20 && line.matches(".*[;{]"))
                .collect(Collectors.toSet());
    }

    private static Stream<String> linksIn(String path, String text) {
        if (path.endsWith(".md")) {
            return Markdown.all(Markdown.parse(text), Link.class).map(Link::getDestination);
        }
        return path.endsWith(".html") ? Jsoup.parse(text).select("[href]").eachAttr("href").stream() : Stream.empty();
    }

    private static List<String> namesIn(Map<String, String> files, String prefix) {
        return files.keySet().stream().filter(path -> path.startsWith(prefix))
                .map(path -> path.substring(prefix.length())).toList();
    }

    private static Map<String, String> contents(Path root) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(root.relativize(file).toString().replace('\\', '/'),
                        new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
            }
        }
        return contents;
    }
}
