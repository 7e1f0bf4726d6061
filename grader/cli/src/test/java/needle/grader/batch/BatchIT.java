package needle.grader.batch;

import static needle.grader.batch.Classroom.contents;
import static org.apache.commons.lang3.ArrayUtils.addAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import needle.grader.Program;
import needle.grader.Sources;
import needle.grader.Tools;
import needle.grader.course.Kit;
import needle.grader.intake.Archives;
import needle.grader.pack.BuiltZip;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What takes a process of its own: a kill, a locale, a small heap, a full disk and a scheduler. */
@DisabledOnOs(OS.WINDOWS)
class BatchIT {
    private static final String SHEET = "Identifier,Full name,Grade,Maximum grade\r\nParticipant 1,a first,%s,5\r\n";

    @TempDir
    private static Path folder;
    private static Path top;
    private static Path needle;
    private static Archives students;

    @BeforeAll
    static void gradeOnceUnbroken() throws IOException, InterruptedException {
        top = BuiltZip.unpackInto(folder);
        needle = top.resolve("bin/needle");
        String kmp = Files.readString(Kit.installed().referenceSources().resolve("needle/search/Kmp.java"));
        students = Archives.of("a first/Kmp.java", kmp).and("Всё Верно/Проект/Kmp.java", kmp).and("空压缩包.zip", "");
        for (int i = 1; i <= 6; i++) {
            students.and("off by " + i + "/Kmp.java", kmp.replace("i - last", "i - last + " + i));
        }
        students.writeTo(folder.resolve("class"));
        Program.in(folder).run(batch("unbroken", needle)).succeeded();
    }

    @Test
    void afterKillNineTheSameCommandEndsWithTheSameBytesEvenInAnAsciiLocale() throws Exception {
        Object[] command = batch("killed", java("-Xmx256m"));
        // Only the clock stops this hash code, so the run cannot finish before the kill, however late that comes.
        Files.writeString(folder.resolve("class/off by 3/Kmp.java"), Sources.reference().beforeEachSearch("Kmp",
                "Object tree = 0; for (int i = 0; i < 60; i++) { tree = List.of(tree, tree); } "
                        + "new java.util.ArrayList<Object>(List.of(tree)) { }.hashCode();")
                .text("Kmp"));
        Program.Result killed = Program.in(folder).with("LC_ALL", "C").watchedBy(process -> {
            if (Files.exists(folder.resolve("killed/a first/score.json"))) {
                process.destroyForcibly();
            }
        }).run(command);
        students.writeTo(folder.resolve("class"));
        assertEquals(128 + 9, killed.exitCode(), killed.toString());
        assertFalse(Files.exists(folder.resolve("killed/scores.json")));

        Program.Result resumed = Program.in(folder).with("LC_ALL", "C").run(command).succeeded();
        assertTrue(resumed.out().contains("Unchanged since the last run"), resumed.out());
        assertFalse((resumed.out() + resumed.err()).contains("\r"), "a progress bar in a log");
        assertEquals(contents(folder.resolve("unbroken")), contents(folder.resolve("killed")));
    }

    @Test
    void aFullDiskIsAClearError() throws Exception {
        Path unshare = Tools.require("unshare");
        Files.createDirectory(folder.resolve("small"));
        Object[] onSmallDisk = {unshare, "-rm", "sh", "-ec", "mount -t tmpfs -o size=24k none small; exec \"$@\"", "-"};
        if (Program.in(folder).run(addAll(onSmallDisk, "true")).exitCode() != 0) {
            Tools.absent("a mount namespace");
        }
        Program.Result run = Program.in(folder).with("LC_ALL", "C.UTF-8")
                .run(addAll(onSmallDisk, needle, "merge", "unbroken", "--out", "small/out"));
        assertEquals(2, run.exitCode(), run.toString());
        assertTrue(run.err().matches("needle: .*small/out: No space left on device.*\n"), run.err());
    }

    @Test
    void aSourceLargerThanTheHeapIsRefused() throws Exception {
        byte[] inner = Archives.of("Kmp.java", " ".repeat(48 << 20)).zip();
        Files.write(folder.resolve("bomb.tar.gz"), Archives.of("inner.zip", inner).tarGz());
        Program.Result run = Program.in(folder).run(addAll(java("-Xmx24m"), "grade", "bomb.tar.gz"));
        assertEquals(2, run.exitCode(), run.toString());
        assertTrue(run.err().contains("larger than 1 MiB"), run.err());
    }

    @Test
    @Tag("long")
    void theSlurmRecipeGivesTheResultsOfOneRun() throws Exception {
        // Stands in for sbatch by running the job's script at once, for each index of its array.
        Path sbatch = Archives.of("sbatch", """
                #!/bin/sh -e
                last=1
                while case $1 in --array=1-*) last=${1#*=1-} ;; --*) ;; *) false ;; esac; do shift; done
                for index in $(seq "$last"); do SLURM_ARRAY_TASK_ID=$index "$@" >&2; done
                echo '7;cluster'
                """).writeTo(folder.resolve("bin")).resolve("sbatch");
        assertTrue(sbatch.toFile().setExecutable(true));
        Files.writeString(folder.resolve("my sheet.csv"), SHEET.formatted(""));

        Program.in(folder).with("PATH", sbatch.getParent() + ":" + System.getenv("PATH")).with("NEEDLE", needle)
                .run(top.resolve("recipes/slurm"), 2, "class", "my lab", "--gradebook", "my sheet.csv",
                        "--problem", "kmp", "--gradebook-column=Grade").succeeded();
        Path results = folder.resolve("my lab/results");
        assertEquals("\uFEFF" + SHEET.formatted(5), Files.readString(results.resolve("upload.csv")));
        assertEquals(contents(folder.resolve("unbroken")).get("scores.json"), contents(results).get("scores.json"));
    }

    private static Object[] batch(String out, Object... launcher) {
        return addAll(launcher, "batch", "class", "--out", out, "--problem", "kmp", "--jobs", 1);
    }

    /** Without the launcher, which would mend the locale and set the heap. */
    private static Object[] java(String heap) {
        return new Object[] {Path.of(System.getProperty("java.home"), "bin", "java"), heap, "-XX:TieredStopAtLevel=1",
            "-Dneedle.home=" + top.resolve("course"), "-Dneedle.worker=" + top.resolve("lib/worker"),
            "-cp", top.resolve("lib") + "/*:" + top.resolve("lib/judge") + "/*", "needle.grader.cli.Needle"};
    }
}
