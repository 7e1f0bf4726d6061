package needle.grader.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/**
 * File names outside ASCII, whatever the locale. Under {@code LC_ALL=C} the JVM cannot turn such a name into a string
 * or back, but a path's URI always spells out its bytes.
 */
public final class FileNames {
    private static final List<String> CODE_PAGES = List.of("IBM866", "GB18030", "IBM850");

    private FileNames() {
    }

    /** The last part of the path; for {@code .}, the folder's real name. */
    public static String of(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        String plain = String.valueOf(absolute.getFileName() == null ? absolute : absolute.getFileName());
        if (StringUtils.isAsciiPrintable(plain) && !plain.contains("?")) {
            return plain;
        }
        String uri = StringUtils.stripEnd(absolute.toUri().toASCIIString(), "/");
        String escaped = StringUtils.substringAfterLast(uri, '/').replace("+", "%2B");
        byte[] bytes = URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1);
        return decoderFor(List.of(bytes)).apply(bytes);
    }

    /** The folder's child of that name, which is stored in UTF-8. */
    public static Path resolve(Path folder, String name) {
        if (StringUtils.isAsciiPrintable(name)) {
            return folder.resolve(name);
        }
        String parent = StringUtils.stripEnd(folder.toAbsolutePath().toUri().toString(), "/");
        return Path.of(URI.create(parent + "/" + URLEncoder.encode(name, UTF_8).replace("+", "%20")));
    }

    /** Decodes names that were written in one unknown charset. */
    public static Function<byte[], String> decoderFor(List<byte[]> names) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        for (byte[] name : names) {
            if (sample.size() < 64 * 1024 && !StringUtils.isAsciiPrintable(new String(name, ISO_8859_1))) {
                sample.writeBytes(name);
                sample.write('\n');
            }
        }
        Charset charset = CharsetGuess.of(sample.toByteArray(), CODE_PAGES);
        return name -> composed(new String(name, charset));
    }

    /** macOS stores {@code й} as two characters; everyone else as one. */
    public static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
