package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import needle.judge.Language;
import needle.testkit.base.SourceFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RefusalTest {
    private static final String CODE = "class Kmp {\n}\n";
    // Offsets in an entry of a zip's table of contents.
    private static final int FLAGS = 8;
    private static final int CHECKSUM = 16;
    private static final int SIZE = 24;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void everyMessageIsTranslatedAndNamesTheFile(Obstacle obstacle) {
        List<String> messages = Stream.of(Language.values()).map(each -> obstacle.message("a\nb").in(each))
                .toList();
        assertEquals(3, messages.stream().distinct().count());
        assertTrue(messages.stream().allMatch(message -> message.contains("a\\nb")), messages.toString());
    }

    @Test
    void nothingToGrade() throws IOException {
        assertRefused(Obstacle.NOT_FOUND, folder.resolve("typo").toString(), folder.resolve("typo"));
        assertRefused(Obstacle.NO_SOURCES, "empty", Files.createDirectory(folder.resolve("empty")));
        assertRefused(Obstacle.NO_SOURCES, "a.pdf", Files.writeString(folder.resolve("a.pdf"), "%PDF"));
        assertRefused(Obstacle.NO_SOURCES, "a", new Archives().zip());
        assertRefused(Obstacle.ONLY_COMPILED, "a", Archives.of("target/classes/Kmp.class", "x").zip());
    }

    @Test
    void archivesThatCannotBeOpened() throws IOException {
        byte[] zip = Archives.of("Kmp.java", CODE).zip();
        byte[] tar = Archives.of("Kmp.java", CODE).and("Naive.java", CODE).tarGz();
        assertRefused(Obstacle.ENCRYPTED, "a", patched(zip, FLAGS, 1 | 8 << 16));
        assertRefused(Obstacle.CORRUPT, "a", patched(zip, CHECKSUM, 1));
        assertRefused(Obstacle.CORRUPT, "a", Arrays.copyOf(zip, zip.length / 2));
        assertRefused(Obstacle.CORRUPT, "a", Arrays.copyOf(tar, tar.length - 12));
        assertRefused(Obstacle.CORRUPT, "x/empty.zip", Archives.of("x/empty.zip", "").zip());
        assertRefused(Obstacle.UNSUPPORTED, "renamed.zip",
                Archives.of("renamed.zip", new byte[] {0x28, -0x4b, 0x2f, -3}).zip());
    }

    @Test
    void pathsThatClimbOut() throws IOException {
        assertRefused(Obstacle.CLIMBS_OUT, "../x.txt", Archives.of("Kmp.java", CODE).and("..\\x.txt", "").zip());
        assertRefused(Obstacle.CLIMBS_OUT, "a/../../Kmp.java", Archives.of("a/../../Kmp.java", CODE).tarGz());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksOnDiskThatLeadOut() throws IOException {
        Path neighbour = Archives.of("Kmp.java", CODE).writeTo(folder.resolve("neighbour"));
        Path copier = Files.createDirectory(folder.resolve("copier"));
        Files.createSymbolicLink(copier.resolve("src"), neighbour);
        assertRefused(Obstacle.LINK_LEADS_OUT, "src", copier);

        Files.writeString(copier.resolve("Naive.java"), CODE);
        assertEquals(List.of(new SourceFile("Naive.java", CODE)), Intake.read(copier).sources());

        Files.createSymbolicLink(copier.resolve("Kmp.java"), Path.of("../neighbour/Kmp.java"));
        assertRefused(Obstacle.LINK_LEADS_OUT, "Kmp.java", copier);
    }

    @Test
    void linksInArchivesThatLeadOut() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            ZipArchiveEntry link = new ZipArchiveEntry("src/Kmp.java");
            link.setUnixMode(UnixStat.LINK_FLAG);
            zip.putArchiveEntry(link);
            zip.write("../../neighbour/Kmp.java".getBytes(UTF_8));
            zip.closeArchiveEntry();
        }
        assertRefused(Obstacle.LINK_LEADS_OUT, "src/Kmp.java", bytes.toByteArray());

        TarArchiveEntry link = new TarArchiveEntry("Kmp.java", TarConstants.LF_SYMLINK);
        link.setLinkName("/neighbour/Kmp.java");
        assertRefused(Obstacle.LINK_LEADS_OUT, "Kmp.java", tarGzStartingWith(link));
    }

    @Test
    void sourcesUpToTheLimitsAreReadAndNoMore() throws IOException {
        assertEquals(8, read(sources(8, Limits.MIB).zip()).sources().size());
        assertEquals(500, read(sources(500, 1).zip()).sources().size());
        assertRefused(Obstacle.SOURCE_TOO_LARGE, "0.java", sources(1, Limits.MIB + 1).zip());
        assertRefused(Obstacle.SOURCES_TOO_LARGE, "a", sources(8, Limits.MIB).and("More.java", "x").zip());
        assertRefused(Obstacle.TOO_MANY_SOURCES, "a", sources(501, 1).zip());
    }

    @Test
    void fourArchivesDeep() throws IOException {
        byte[] zip = Archives.of("Kmp.java", CODE).zip();
        for (String name : List.of("d.zip", "c.zip", "b.zip")) {
            zip = Archives.of(name, zip).zip();
        }
        assertRefused(Obstacle.TOO_DEEP, "b.zip/c.zip/d.zip", zip);
    }

    @Test
    void oversizeArchivesAreRefusedByTheirHeadersAlone() throws IOException {
        byte[] half = patched(Archives.of(".git/pack", "x").zip(), SIZE, 300 * Limits.MIB);
        assertRefused(Obstacle.TOO_LARGE_UNPACKED, "a", Archives.of("1.zip", half).and("2.zip", half).zip());

        TarArchiveEntry huge = new TarArchiveEntry("video.mp4");
        huge.setSize(513L * Limits.MIB);
        assertRefused(Obstacle.TOO_LARGE_UNPACKED, "a", tarGzStartingWith(huge));
    }

    @Test
    void anEntryCannotYieldMoreThanItDeclares() throws IOException {
        assertRefused(Obstacle.CORRUPT, "a", patched(Archives.of("Kmp.java", CODE).zip(), SIZE, 3));
    }

    @Test
    void listsOfFilesThatWouldFillTheHeap() throws IOException {
        Archives longNames = new Archives();
        for (int i = 0; i < 80; i++) {
            longNames.and(i + "x".repeat(60_000), "");
        }
        assertRefused(Obstacle.DIRECTORY_TOO_LARGE, "a", longNames.zip());

        TarArchiveEntry wordy = new TarArchiveEntry("Kmp.java");
        wordy.addPaxHeader("comment", "x".repeat(100_000));
        assertRefused(Obstacle.CORRUPT, "a", tarGzStartingWith(wordy));

        FileTree many = FileTree.of(Collections.nCopies(Limits.FILES + 1, Entry.onDisk("note.txt", folder)));
        assertEquals(Obstacle.TOO_MANY_FILES.message("a").en(),
                assertThrows(UnreadableSubmission.class, () -> Intake.read("a", many)).getMessage());
    }

    @Test
    void aDamagedByteNeverCrashesTheReaderOrChangesASource() throws IOException {
        Random random = new Random(6);
        Archives project = Archives.of("Kmp.java", CODE);
        int refused = 0;
        for (byte[] whole : List.of(project.zip(), project.tarGz())) {
            for (int i = 0; i < whole.length; i++) {
                byte[] damaged = whole.clone();
                damaged[i] ^= (byte) (1 + random.nextInt(255));
                try {
                    assertEquals(CODE, read(damaged).sources().get(0).text(), "byte " + i);
                } catch (UnreadableSubmission e) {
                    refused++;
                }
            }
        }
        assertTrue(refused > 100, refused + " refused");
    }

    private static Archives sources(int count, int bytesEach) {
        Archives files = new Archives();
        for (int i = 0; i < count; i++) {
            files.and(i + ".java", " ".repeat(bytesEach));
        }
        return files;
    }

    private static byte[] patched(byte[] zip, int field, int value) {
        int entry = new String(zip, ISO_8859_1).lastIndexOf("PK\u0001\u0002");
        return ByteBuffer.wrap(zip.clone()).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + field, value).array();
    }

    private static byte[] tarGzStartingWith(TarArchiveEntry entry) throws IOException {
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        new TarArchiveOutputStream(header, 512).putArchiveEntry(entry);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(header.toByteArray());
            gzip.write(new byte[2 * 512]);
        }
        return bytes.toByteArray();
    }

    private Submission read(byte[] archive) throws IOException {
        return Intake.read(Files.write(folder.resolve("a"), archive));
    }

    private void assertRefused(Obstacle obstacle, String culprit, byte[] archive) throws IOException {
        assertRefused(obstacle, culprit, Files.write(folder.resolve("a"), archive));
    }

    private static void assertRefused(Obstacle obstacle, String culprit, Path path) {
        assertEquals(obstacle.message(culprit).ru(),
                assertThrows(UnreadableSubmission.class, () -> Intake.read(path)).reason().ru());
    }
}
