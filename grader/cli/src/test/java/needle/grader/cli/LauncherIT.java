package needle.grader.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import needle.grader.Program;
import needle.grader.Sources;
import needle.grader.Tools;
import needle.grader.course.Kit;
import needle.grader.intake.Archives;
import needle.grader.pack.BuiltZip;
import needle.grader.supervisor.Isolation;
import needle.grader.supervisor.Sandbox;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Needle as a process, on machines that lack something, and when it is stopped. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final Path REFERENCE = Kit.installed().referenceSources();
    private static Path launcher;

    @TempDir
    private Path folder;

    @BeforeAll
    static void unpack(@TempDir Path shared) throws IOException {
        launcher = BuiltZip.unpackInto(shared).resolve("bin/needle");
    }

    @Test
    void aRuntimeWithoutACompilerIsNamed() throws Exception {
        Program.Result run = Program.in(folder).with("JDK_JAVA_OPTIONS", "--limit-modules java.se")
                .run(launcher, "grade", REFERENCE);
        assertEquals(2, run.exitCode(), run.err());
        assertTrue(run.err().strip()
                .endsWith("has no compiler. Install a JDK, 17 or later, and point JAVA_HOME at it."),
                run.err());
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        Program.Result run = Program.in(folder).with("JAVA_HOME", folder).run(launcher, "--version");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().startsWith("needle: JAVA_HOME is " + folder), run.err());
    }

    @Test
    void whereBubblewrapFailsAutoSaysSoOnceAndAskingForItIsAnError() throws Exception {
        Path broken = Files.writeString(folder.resolve("bwrap"), "#!/bin/sh\necho 'no namespaces' >&2\nexit 1\n",
                StandardCharsets.UTF_8);
        assertTrue(broken.toFile().setExecutable(true));
        Program program = Program.in(folder).with("PATH", folder + File.pathSeparator + System.getenv("PATH"));

        Program.Result auto = program.run(launcher, "grade", REFERENCE, "--problem", "kmp", "--format", "json")
                .succeeded();
        assertTrue(auto.out().contains("\"isolation\": \"process\""));
        assertEquals(1, auto.err().lines().filter(line -> line.contains("no namespaces")).count(), auto.err());

        Program.Result demanded = program.run(launcher, "grade", REFERENCE, "--isolation", "bubblewrap");
        assertEquals(2, demanded.exitCode());
        assertTrue(demanded.err().contains("no namespaces"), demanded.err());
    }

    @Test
    void russianSurvivesAnAsciiLocale() throws Exception {
        // The name goes through a script, since these tests may run in an ASCII locale themselves.
        Archives.of("работа 作业/Kmp.java", Sources.stubs().text("Kmp"))
                .and("run", "exec \"$1\" grade 'работа 作业' --problem kmp --lang ru").writeTo(folder);
        String report = Program.in(folder).with("LC_ALL", "C").run("sh", "run", launcher).succeeded().out();
        assertTrue(report.contains("работа 作业") && report.contains("не реализовано"), report);
    }

    /** A shell ignores SIGINT in its background jobs, so TERM stands in for it: the JVM treats the two alike. */
    @ParameterizedTest
    @CsvSource({"process, TERM", "process, KILL", "bubblewrap, TERM", "bubblewrap, KILL"})
    @Tag("long")
    void aStoppedSupervisorLeavesNoProcessAndNoFile(String isolation, String signal) throws Exception {
        if (isolation.equals("bubblewrap")
                && Sandbox.choose(Isolation.AUTO, notice -> { }).isolation() != Isolation.BUBBLEWRAP) {
            Tools.absent("bubblewrap");
        }
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Files.writeString(folder.resolve("Kmp.java"), Sources.reference().beforeEachSearch("Kmp",
                "Object tree = 0; for (int i = 0; i < 60; i++) { tree = List.of(tree, tree); } "
                        + "new java.util.ArrayList<Object>(List.of(tree)) { }.hashCode();")
                .text("Kmp"),
                StandardCharsets.UTF_8);
        List<ProcessHandle> family = new ArrayList<>();
        Program.in(temporary).with("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=" + temporary).watchedBy(needle -> {
            if (family.isEmpty() && needle.descendants().anyMatch(LauncherIT::isBusyWorker)) {
                family.addAll(needle.descendants().toList());
                boolean sent = signal.equals("KILL") ? needle.destroyForcibly() : needle.destroy();
                assertTrue(sent);
            }
        }).run(launcher, "grade", folder.resolve("Kmp.java"), "--problem", "kmp", "--isolation", isolation);

        assertFalse(family.isEmpty());
        for (ProcessHandle process : family) {
            awaitEnd(process);
        }
        assertEquals(List.of(), List.of(temporary.toFile().list()));
    }

    private static boolean isBusyWorker(ProcessHandle process) {
        return process.info().totalCpuDuration().filter(used -> used.toMillis() > 2500).isPresent();
    }

    /** An orphan stays listed until something reaps it, but has no command any more. */
    private static void awaitEnd(ProcessHandle process) throws InterruptedException {
        for (int tries = 0; process.isAlive() && process.info().command().isPresent(); tries++) {
            assertTrue(tries < 600, () -> "still running: " + process.info());
            TimeUnit.MILLISECONDS.sleep(50);
        }
    }
}
