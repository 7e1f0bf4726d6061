package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import needle.testkit.base.SourceFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream.UnicodeExtraFieldPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntakeTest {
    private static final String CODE = "class Kmp {\n}\n";

    @TempDir
    private Path folder;

    @Test
    void folderZipAndTarGiveTheSameSourcesWithoutTheLitter() throws IOException {
        Archives project = Archives.of("lab/src/main/java/Kmp.java", CODE).and("lab/Задание/Kmp (2).java", CODE)
                .and("__MACOSX/lab/Kmp.java", "x").and("lab/._Kmp.java", "x").and("lab/.git/Old.java", "x")
                .and("lab/.idea/Template.java", "x").and("lab/target/Generated.java", "x")
                .and("lab/src/test/java/KmpTest.java", "x").and("lab/src/main/java/module-info.java", "x")
                .and("lab/package-info.java", "x").and("lab/pom.xml", "x").and("lab/Empty.java", "");
        List<SourceFile> expected = List.of(new SourceFile("lab/Empty.java", ""),
                new SourceFile("lab/src/main/java/Kmp.java", CODE), new SourceFile("lab/Задание/Kmp (2).java", CODE));

        assertEquals(new Submission("a", expected), Intake.read(project.writeTo(folder.resolve("a"))));
        assertEquals(new Submission("a.zip", expected), read("a.zip", project.zip()));
        assertEquals(new Submission("a.tar.gz", expected), read("a.tar.gz", project.tarGz()));
        assertEquals(expected, read("zip without an ending", project.zip()).sources());
    }

    @Test
    void aLoneSourceIsASubmission() throws IOException {
        assertEquals(List.of(new SourceFile("Kmp-1.java", CODE)),
                read("Kmp-1.java", ("\uFEFF" + CODE.replace("\n", "\r\n")).getBytes(UTF_8)).sources());
    }

    @Test
    void aDotIsNamedAfterItsFolderWhoseOwnNameNeverMakesItLitter() throws IOException {
        Path target = Archives.of("Kmp.java", CODE).writeTo(folder.resolve(".hidden/target"));
        assertEquals("target", Intake.read(target.resolve(".")).name());
    }

    @Test
    void pathsLeadThroughThreeArchives() throws IOException {
        byte[] inner = Archives.of("c.zip", Archives.of("src/Kmp.java", CODE).zip()).tarGz();
        assertEquals(List.of("x/b.tgz/c.zip/src/Kmp.java"), paths(read("a.zip", Archives.of("x/b.tgz", inner).zip())));
    }

    @Test
    void anInnerArchiveMayBeTooLargeForMemory() throws IOException {
        byte[] video = new byte[6 * Limits.MIB];
        new Random(1).nextBytes(video);
        byte[] inner = Archives.of("demo.mp4", video).and("Kmp.java", CODE).zip();
        assertEquals(List.of("b.zip/Kmp.java"), paths(read("a.zip", Archives.of("b.zip", inner).zip())));
    }

    @ParameterizedTest
    @CsvSource({"IBM866,Проект", "IBM866,Задание", "IBM866,ЛР1", "IBM866,Новая папка", "GBK,学习", "GBK,谢伟",
        "GBK,郑伟", "GBK,作业", "GBK,新建文件夹", "GBK,作业錦", "IBM850,Übung", "UTF-8,Проект", "UTF-8,作业"})
    void unflaggedNamesAndBackslashesAreUnderstood(Charset charset, String name) throws IOException {
        String raw = new String((name + "\\src\\Kmp.java").getBytes(charset), ISO_8859_1);
        assertEquals(List.of(name + "/src/Kmp.java"), paths(read("a.zip", Archives.of(raw, CODE).zip(ISO_8859_1))));
    }

    @Test
    void theUnicodePathFieldIsBelieved() throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(folder.resolve("a.zip"))) {
            zip.setEncoding("Big5");
            zip.setCreateUnicodeExtraFields(UnicodeExtraFieldPolicy.ALWAYS);
            zip.putArchiveEntry(new ZipArchiveEntry("作業/Kmp.java"));
            zip.closeArchiveEntry();
        }
        assertEquals(List.of("作業/Kmp.java"), paths(Intake.read(folder.resolve("a.zip"))));
    }

    @Test
    void namesAreComposedAndLoseALeadingSlash() throws IOException {
        byte[] zip = Archives.of("/мои\u0306/./Kmp.java", CODE).zip();
        assertEquals(List.of("мой/Kmp.java"), paths(read("a.zip", zip)));
    }

    @Test
    void onePathTwiceGivesTwoSources() throws IOException {
        byte[] tar = Archives.of("Kmp.java", "old").and("Kmp.java", "new").tarGz();
        assertEquals(List.of(new SourceFile("Kmp (2).java", "new"), new SourceFile("Kmp.java", "old")),
                read("a.tgz", tar).sources());
    }

    @Test
    void unreadableArchivesNextToSourcesAreOnlyWarnedOf() throws IOException {
        Submission submission = read("a.zip",
                Archives.of("Kmp.java", CODE).and("old.rar", "Rar!\u001a\u0007").and("cut.zip", "PK\u0003").zip());
        assertEquals(List.of("Kmp.java"), paths(submission));
        assertTrue(submission.warnings().get(0).en().contains("old.rar"), submission.warnings().toString());
        assertTrue(submission.warnings().get(1).en().contains("cut.zip"), submission.warnings().toString());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksThatStayInsideAreHarmless() throws IOException {
        Path project = Archives.of("kmp.data", CODE).writeTo(folder.resolve("a"));
        Files.createSymbolicLink(project.resolve("Kmp.java"), Path.of("kmp.data"));
        Files.createSymbolicLink(project.resolve("loop"), Path.of("."));
        Files.createSymbolicLink(project.resolve(".#Kmp.java"), Path.of("editor-lock"));
        assertEquals(new Submission("a", List.of(new SourceFile("Kmp.java", CODE))), Intake.read(project));
    }

    private Submission read(String name, byte[] bytes) throws IOException {
        return Intake.read(Files.write(folder.resolve(name), bytes));
    }

    private static List<String> paths(Submission submission) {
        return submission.sources().stream().map(SourceFile::path).toList();
    }
}
