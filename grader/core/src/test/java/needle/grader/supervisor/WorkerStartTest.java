package needle.grader.supervisor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.Graders;
import needle.grader.Program;
import needle.grader.Sources;
import needle.grader.Tools;
import needle.grader.base.InputException;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a worker needs of its JDK and its course, and what happens when that is lacking. */
@EnabledOnOs(OS.LINUX)
class WorkerStartTest {
    @TempDir
    private Path folder;

    @Test
    void aJdkOlderThanTheAssignmentIsNamed() {
        int next = Runtime.version().feature() + 1;
        Assignment kmp = Graders.assignment("kmp");
        Assignment newer = new Assignment(kmp.title(), kmp.tasks(), kmp.language(), kmp.feedback(), kmp.styleCap(),
                kmp.seed(), next);
        String said = assertThrows(InputException.class, () -> Graders.grade(Sources.reference(), newer)).getMessage();
        assertTrue(said.endsWith("Point JAVA_HOME at JDK " + next + " or later."), said);
    }

    @Test
    @Tag("long")
    void aWorkerThatFailsItsSelfTestGradesNobody() throws IOException {
        try (SubmissionRunner runner = runnerWithRules("""
                <module name="TreeWalker">
                  <module name="MatchXpath"><property name="query" value="error()"/></module>
                </module>""")) {
            String said = assertThrows(GraderFault.class,
                    () -> runner.run(Sources.reference().files(), Graders.assignment("kmp"))).getMessage();
            assertTrue(said.contains("A known right solution fails"), said);
        }
    }

    @Test
    @Tag("long")
    void rulesFindXpathAndTheirOwnFilesInAWorkerAndSeeTheNameThatMavenWould() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("student-template")).resolve("header.txt"), "// Lab\n");
        try (SubmissionRunner runner = runnerWithRules("""
                <module name="Header"><property name="headerFile" value="header.txt"/></module>
                <module name="TreeWalker">
                  <module name="OuterTypeFilename"/><module name="PackageDeclaration"/>
                  <module name="MatchXpath"><property name="query" value="//CLASS_DEF"/></module>
                </module>""")) {
            Results results = runner.run(List.of(new SourceFile("Kmp-1.java", Sources.reference().text("Kmp"))),
                    Graders.assignment("kmp"));
            assertEquals(List.of("Kmp-1.java Header", "Kmp-1.java MatchXpath"), results.problem("kmp").violations()
                    .stream().map(found -> found.file() + " " + found.rule()).toList());
        }
    }

    /** Red Hat keeps the time zones, without which javac does not start, in a package of their own. */
    @Test
    @Tag("long")
    void aJdkWithALinkOutOfItsFolderWorksInTheSandbox() throws Exception {
        Sandbox.choose(Isolation.AUTO, Tools::absent);
        Path jdk = Files.createDirectory(folder.resolve("jdk"));
        Path home = Path.of(System.getProperty("java.home"));
        for (String part : List.of("bin", "conf", "lib")) {
            try (Stream<Path> files = Files.walk(home.resolve(part), FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(Files::exists).filter(each -> !each.endsWith("src.zip")).toList()) {
                    Files.copy(file, jdk.resolve(home.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        Path zones = Files.move(jdk.resolve("lib/tzdb.dat"),
                Files.createDirectory(folder.resolve("share")).resolve("tzdb.dat"));
        Files.createSymbolicLink(jdk.resolve("lib/tzdb.dat"), zones);
        assertEquals("bubblewrap 10", Program.in(Path.of(".")).run(jdk.resolve("bin/java"), "-XX:TieredStopAtLevel=1",
                "-Dneedle.home=" + Kit.installed().home(), "-Dneedle.worker=" + Kit.workerJars(), "-cp",
                System.getProperty("java.class.path"), GradeReference.class.getName()).succeeded().out());
    }

    private SubmissionRunner runnerWithRules(String modules) throws IOException {
        Kit kit = new Kit(folder);
        Files.createSymbolicLink(folder.resolve("tests"), Kit.installed().home().resolve("tests"));
        for (String source : Graders.COURSE.templateSources()) {
            Path copy = kit.templateSources().resolve(source);
            Files.createDirectories(copy.getParent());
            Files.copy(Kit.installed().templateSources().resolve(source), copy);
        }
        Files.writeString(kit.styleRules(), Files.readString(Kit.installed().styleRules())
                .replaceFirst("(?s)(<module name=\"Checker\">).*", "$1" + modules + "</module>"));
        return new SubmissionRunner(new Course(kit, Graders.COURSE.problems()), Graders.SANDBOX, TimeLimits.DEFAULT);
    }

    /** Prints the isolation and the score. */
    static final class GradeReference {
        private GradeReference() {
        }

        public static void main(String[] arguments) {
            System.out.print(Graders.SANDBOX.isolation() + " " + Graders.grade(Sources.reference(), "kmp").score());
        }
    }
}
