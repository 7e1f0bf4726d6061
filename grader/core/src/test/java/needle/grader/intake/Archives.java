package needle.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import needle.grader.base.FileNames;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZMethodConfiguration;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.function.IOFunction;

/** A set of files for a test to hand in, as a folder or an archive. */
public final class Archives {
    /** Tests that cut or damage an archive must meet the same bytes on every run. */
    private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 12, 0);

    private final List<Map.Entry<String, byte[]>> files = new ArrayList<>();

    public static Archives of(String path, String text) {
        return new Archives().and(path, text);
    }

    public static Archives of(String path, byte[] bytes) {
        return new Archives().and(path, bytes);
    }

    public Archives and(String path, String text) {
        return and(path, text.getBytes(UTF_8));
    }

    public Archives and(String path, byte[] bytes) {
        files.add(Map.entry(path, bytes));
        return this;
    }

    public byte[] zip() throws IOException {
        return zip(UTF_8);
    }

    /** In any charset but UTF-8 the names carry no flag, as with Windows Explorer. */
    public byte[] zip(Charset names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> file : files) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Without a password if that is null. */
    public byte[] sevenZip(String password) throws IOException {
        SeekableInMemoryByteChannel bytes = new SeekableInMemoryByteChannel();
        try (SevenZOutputFile archive = new SevenZOutputFile(bytes, password == null ? null : password.toCharArray())) {
            archive.setContentMethods(List.of(new SevenZMethodConfiguration(SevenZMethod.LZMA2, 1 << 16)));
            for (Map.Entry<String, byte[]> file : files) {
                SevenZArchiveEntry entry = new SevenZArchiveEntry();
                entry.setName(file.getKey());
                archive.putArchiveEntry(entry);
                archive.write(file.getValue());
                archive.closeArchiveEntry();
            }
            archive.finish();
            return Arrays.copyOf(bytes.array(), (int) bytes.size());
        }
    }

    public byte[] rar5() {
        return RarSamples.version5(files, RarSamples.Claim.TRUE);
    }

    public byte[] tarGz() throws IOException {
        return tar(GZIPOutputStream::new);
    }

    public byte[] tar(IOFunction<OutputStream, OutputStream> compressor) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(compressor.apply(bytes), UTF_8.name())) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            for (Map.Entry<String, byte[]> file : files) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
                entry.setModTime(FileTime.from(TIME.toInstant(ZoneOffset.UTC)));
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    public Path writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files) {
            Path path = folder;
            for (String part : file.getKey().split("/")) {
                path = FileNames.resolve(Files.createDirectories(path), part);
            }
            Files.write(path, file.getValue());
        }
        return folder;
    }
}
