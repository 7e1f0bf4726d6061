package needle.grader.base;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSetTest {
    @TempDir
    private Path folder;

    @Test
    void aZipDependsOnNeitherTheOrderOfAddingNorTheTimeZone() throws IOException {
        TimeZone zone = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Shanghai"));
            setOf("a", "b/c").writeZip(folder.resolve("1.zip"));
            TimeZone.setDefault(TimeZone.getTimeZone("America/Lima"));
            setOf("b/c", "a").writeZip(folder.resolve("2.zip"));
        } finally {
            TimeZone.setDefault(zone);
        }
        assertArrayEquals(Files.readAllBytes(folder.resolve("1.zip")), Files.readAllBytes(folder.resolve("2.zip")));
        assertEquals(List.of("1.zip", "2.zip"), namesIn(folder));
    }

    @Test
    void scriptsStayExecutable() throws IOException {
        FileSet files = setOf("условие.md");
        files.addExecutable("run", new byte[] {'#'});
        files.writeZip(folder.resolve("new/kit.zip"));
        try (ZipFile zip = ZipFile.builder().setPath(folder.resolve("new/kit.zip")).get()) {
            assertEquals(List.of("run 100755", "условие.md 100644"), Collections.list(zip.getEntries()).stream()
                    .map(entry -> entry.getName() + " " + Integer.toOctalString(entry.getUnixMode())).toList());
        }
        FileSet script = new FileSet();
        script.addExecutable("run", new byte[] {'#'});
        script.writeFolder(folder.resolve("kit"));
        assertTrue(Files.isExecutable(folder.resolve("kit/run")));
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Path work = Files.writeString(folder.resolve("a"), "my work");
        assertThrows(InputException.class, () -> setOf("a").writeZip(work));
        assertThrows(InputException.class, () -> setOf("a").writeFolder(work));
        assertThrows(InputException.class, () -> setOf("a").writeFolder(folder));
        assertThrows(InputException.class, () -> setOf("a").writeFolder(work.resolve("below")));
        InputException error = assertThrows(InputException.class, () -> setOf("a").writeZip(work.resolve("x.zip")));
        assertTrue(error.getMessage().endsWith(work + " is in the way."), error.getMessage());
        assertEquals("my work", Files.readString(work));
        assertEquals(List.of("a"), namesIn(folder));
    }

    @Test
    void aFailedWriteLeavesNothing() throws IOException {
        FileSet impossible = setOf("a", "b", "b/c");
        assertThrows(InputException.class, () -> impossible.writeFolder(folder.resolve("new")));
        assertFalse(Files.exists(folder.resolve("new")));
        assertThrows(InputException.class, () -> impossible.writeFolder(folder));
        assertEquals(List.of(), namesIn(folder));
    }

    private static FileSet setOf(String... paths) {
        FileSet files = new FileSet();
        Stream.of(paths).forEach(path -> files.add(path, "text of " + path));
        return files;
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
