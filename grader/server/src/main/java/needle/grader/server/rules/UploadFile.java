package needle.grader.server.rules;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;

/** One file of an upload, as it arrived. */
public record UploadFile(String name, byte[] content) {

    /** The same for the same files in any order. */
    public static String hashOf(List<UploadFile> files) {
        return DigestUtils.sha256Hex(files.stream()
                .map(file -> DigestUtils.sha256Hex(file.content) + DigestUtils.sha256Hex(file.name))
                .sorted().collect(Collectors.joining()));
    }

    /** A student chose the path, and staff will unpack it. */
    public static String safePath(String path) {
        return StringUtils.defaultIfEmpty(Stream.of(StringUtils.right(path, UploadLimits.LONGEST_NAME).split("/"))
                .filter(part -> !part.isEmpty())
                .map(part -> part.replaceAll("[\\p{Cntrl}\\p{Cs}\\\\:*?\"<>|]|^\\.+$", "_"))
                .collect(Collectors.joining("/")), "_");
    }
}
