package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static needle.grader.intake.RarSamples.checksum;
import static needle.grader.intake.RarSamples.join;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import needle.grader.Program;
import needle.grader.intake.RarSamples.Claim;
import needle.testkit.base.SourceFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class ArchiveFormatsTest {
    private static final String CODE = "class Kmp {\n}\n";
    private static final Archives PROJECT = Archives.of("отчёт.pdf", "%PDF".repeat(500)).and("作业/Kmp.java", CODE);

    @TempDir
    private Path folder;

    static List<byte[]> formats() throws IOException {
        return List.of(PROJECT.zip(), PROJECT.rar5(), PROJECT.sevenZip(null), PROJECT.tarGz(),
                PROJECT.tar(BZip2CompressorOutputStream::new), xz(), PROJECT.tar(plain -> plain));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void anArchiveIsToldByItsContentUnderAnyName(byte[] archive) throws IOException {
        for (String name : List.of("lab.zip", "lab", "lab.docx", "lab.txt", "lab.jar", "Kmp.java")) {
            assertEquals(CODE, read(name, archive).sources().get(0).text(), name);
            assertEquals(List.of(new SourceFile(name + "/作业/Kmp.java", CODE)),
                    read("outer", Archives.of(name, archive).tarGz()).sources());
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aClassIsUnpackedForReadingInAnyOrder(byte[] archive) throws IOException {
        Entry download = Entry.onDisk("class", Files.write(folder.resolve("class"), archive));
        assertTrue(Archive.is(download));
        List<Entry> entries = Archive.unpack(download, Files.createDirectory(folder.resolve("unpacked")));
        assertEquals(List.of("отчёт.pdf", "作业/Kmp.java"), entries.stream().map(Entry::path).toList());
        assertEquals(CODE, Intake.read("one", entries.get(1)).sources().get(0).text());
        assertFalse(Archive.is(entries.get(0)));
    }

    @Test
    void aDamagedByteOrACutNeverCrashesTheReaderOrChangesASource() throws IOException {
        Random random = new Random(7);
        Archives one = Archives.of("Kmp.java", CODE);
        int refused = 0;
        for (byte[] whole : List.of(one.rar5(), one.sevenZip(null))) {
            for (int i = 0; i < whole.length; i++) {
                byte[] damaged = whole.clone();
                damaged[i] ^= (byte) (1 + random.nextInt(255));
                for (byte[] bytes : List.of(damaged, Arrays.copyOf(whole, i))) {
                    try {
                        assertEquals(CODE, read("a", bytes).sources().get(0).text(), "byte " + i);
                    } catch (UnreadableSubmission e) {
                        refused++;
                    }
                }
            }
        }
        assertTrue(refused > 300, refused + " refused");
    }

    /** The heap of that JVM is smaller than any of the dictionaries and sizes that the archives claim. */
    @Test
    void badArchivesAreRefusedInASmallHeapAndTheNextIsRead() throws Exception {
        byte[] rar = PROJECT.rar5();
        byte[] sevenZip = PROJECT.sevenZip(null);
        List<Map.Entry<Obstacle, byte[]>> bad = List.of(
                Map.entry(Obstacle.CORRUPT, Arrays.copyOf(rar, rar.length / 2)),
                Map.entry(Obstacle.ENCRYPTED, rar(Claim.ENCRYPTED)),
                Map.entry(Obstacle.TOO_LARGE_UNPACKED, rar(Claim.HUGE_FILE)),
                Map.entry(Obstacle.DICTIONARY_TOO_LARGE, rar(Claim.HUGE_DICTIONARY)),
                Map.entry(Obstacle.UNSUPPORTED, rar(Claim.SPLIT)),
                Map.entry(Obstacle.CORRUPT, Arrays.copyOf(sevenZip, sevenZip.length - 9)),
                Map.entry(Obstacle.ENCRYPTED, PROJECT.sevenZip("secret")),
                Map.entry(Obstacle.TOO_LARGE_UNPACKED, sevenZipWith("0c0e", "0cf000000040")),
                Map.entry(Obstacle.DICTIONARY_TOO_LARGE, sevenZipWith("212101..", "21210124")),
                Map.entry(Obstacle.DIRECTORY_TOO_LARGE,
                        sevenZipWith("^.*", "17060001090100070b010001212101000cf0000000400000")),
                Map.entry(Obstacle.DICTIONARY_TOO_LARGE, xzWithHugeDictionary()));
        List<Object> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx32m", "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"),
                ReadEach.class.getName()));
        List<String> expected = new ArrayList<>();
        for (Map.Entry<Obstacle, byte[]> each : bad) {
            String name = "upload-" + expected.size();
            command.add(Files.write(folder.resolve(name), each.getValue()));
            expected.add(each.getKey().message(name).en());
        }
        command.add(Files.write(folder.resolve("good"), sevenZip));
        expected.add("sources: 1");
        assertEquals(String.join("\n", expected),
                Program.in(Path.of(".")).run(command.toArray()).succeeded().out().strip().replace("\r", ""));
    }

    @Test
    void textIsASourceOnlyIfItLooksLikeOneAndDataNeverCostsTheSubmission() throws IOException {
        Archives library = new Archives();
        for (int i = 0; i <= Limits.SOURCES; i++) {
            library.and(i + ".java", CODE);
        }
        Submission submission = read("a.zip", Archives.of("Kmp.java.txt", CODE)
                .and("решение.txt", CODE.getBytes(StandardCharsets.UTF_16)).and("readme.txt", "My class is Kmp.")
                .and("novel.txt", CODE + "a".repeat(2 * Limits.MIB)).and("docs/Kmp.html", "<pre>" + CODE + "</pre>")
                .and("lib/junit.jar", library.zip()).and("guava-sources.jar", library.zip()).zip());
        assertEquals(List.of(new SourceFile("Kmp.java.txt", CODE), new SourceFile("решение.txt", CODE)),
                submission.sources());
        assertEquals(1, submission.warnings().size());
    }

    @Test
    void filesPastedOneAfterAnotherAreApart() throws IOException {
        String page = "<p>package a;<br>class Kmp { }</p><p>And the second:</p><p>package a;<br>class Sunday { }</p>";
        assertEquals(Set.of("package a;\nclass Kmp { }\n", "package a;\nclass Sunday { }\n"),
                read("text.html", page.getBytes(UTF_8)).sources().stream().map(SourceFile::text)
                        .collect(Collectors.toSet()));
    }

    private Submission read(String name, byte[] bytes) throws IOException {
        return Intake.read(Files.write(folder.resolve(name), bytes));
    }

    private static byte[] rar(Claim claim) {
        return RarSamples.version5(List.of(Map.entry("Kmp.java", CODE.getBytes(ISO_8859_1))), claim);
    }

    private static byte[] xz() throws IOException {
        return PROJECT.tar(out -> new XZOutputStream(out, new LZMA2Options(0)));
    }

    /** The first block's header is bytes 12 to 19, and then its checksum. */
    private static byte[] xzWithHugeDictionary() throws IOException {
        byte[] xz = xz();
        xz[16] = 36;
        System.arraycopy(checksum(Arrays.copyOfRange(xz, 12, 20)), 0, xz, 20, 4);
        return xz;
    }

    /** Changes the table of contents, as hexadecimal text, and puts the checksums right. */
    private static byte[] sevenZipWith(String pattern, String replacement) throws IOException {
        byte[] whole = Archives.of("Kmp.java", CODE).sevenZip(null);
        long offset = ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).getLong(12);
        byte[] table = HexFormat.of().parseHex(HexFormat.of().formatHex(whole, 32 + (int) offset, whole.length)
                .replaceFirst(pattern, replacement));
        byte[] start = ByteBuffer.allocate(20).order(ByteOrder.LITTLE_ENDIAN).putLong(offset).putLong(table.length)
                .put(checksum(table)).array();
        return join(Arrays.copyOf(whole, 8), checksum(start), start, Arrays.copyOfRange(whole, 32, 32 + (int) offset),
                table);
    }

    /** Says what came of each upload. */
    static final class ReadEach {
        private ReadEach() {
        }

        public static void main(String[] uploads) {
            for (String upload : uploads) {
                try {
                    System.out.println("sources: " + Intake.read(Path.of(upload)).sources().size());
                } catch (UnreadableSubmission e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }
}
