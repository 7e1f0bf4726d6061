package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.judge.Translated;
import needle.testkit.base.SourceFile;
import org.apache.commons.lang3.StringUtils;

/**
 * Files that are not read as sources, although their names say that the work may be in them. Each earns a warning, so
 * that the stub beside it does not pass for all that the student has.
 */
final class PassedOver {
    private static final Pattern DOCUMENT =
            Pattern.compile("(?i).*\\.(docx?|odt|rtf|pdf|pages|png|jpe?g|java\\.html?)");
    /** Shortcuts, placeholders for files in a cloud, unfinished downloads, and archives that unpack themselves. */
    private static final Pattern SUBSTITUTE =
            Pattern.compile("(?i).*\\.(lnk|webloc|exe|(java|zip|rar|7z)\\.(url|icloud|crdownload|part))");
    /** How compiled code, documents, pictures and saved pages begin, and a file that a crash left full of zeros. */
    private static final Pattern NOT_JAVA = Pattern.compile("\\xca\\xfe\\xba\\xbe|\\{\\\\rtf|%PDF-|\\xd0\\xcf\\x11\\xe0"
            + "|\\x89PNG|\\xff\\xd8\\xff|\\s*+(?i:<!doctype html|<html)|\\x00{64}");
    private static final int MAX_SUSPECTS = 1000;

    private final List<Suspect> suspects = new ArrayList<>();

    private record Suspect(String path, Obstacle obstacle) {
    }

    static boolean isNotJava(byte[] firstBytes) {
        return NOT_JAVA.matcher(new String(firstBytes, ISO_8859_1)).lookingAt();
    }

    /** Even a hidden file may be: that is how iCloud names its placeholders. */
    static boolean isSubstitute(String path) {
        return SUBSTITUTE.matcher(path).matches();
    }

    /** Takes note of any file, by its path in the submission and its path in the innermost archive. */
    void see(String path, String ownPath) {
        String name = nameOf(path);
        String folder = "/" + path.substring(0, path.length() - name.length());
        if (suspects.size() == MAX_SUSPECTS || Role.parts(folder).stream().anyMatch(Role::isLitter)) {
            return;
        }
        if (Role.isIgnored(ownPath)) {
            if (name.endsWith(".java") && folder.contains("/src/test/")) {
                suspects.add(new Suspect(path, Obstacle.AMONG_TESTS));
            }
        } else if (isSubstitute(name) || DOCUMENT.matcher(name).matches()) {
            suspects.add(new Suspect(path, Obstacle.NOT_SOURCE));
        } else if (name.endsWith(".class") && Role.parts(ownPath).size() == 1) {
            // One in a folder is what a build has left.
            suspects.add(new Suspect(path, Obstacle.ONLY_COMPILED));
        }
    }

    /** A report or a test is no suspect unless it is named after one of the sources. */
    Stream<Translated> warnings(List<SourceFile> sources) {
        Set<String> paths = sources.stream().map(SourceFile::path).collect(Collectors.toSet());
        Set<String> classes = paths.stream().map(PassedOver::stemOf).collect(Collectors.toSet());
        return suspects.stream()
                .filter(each -> isSubstitute(each.path) || classes.contains(stemOf(each.path)))
                .filter(each -> !paths.contains(each.path.replaceFirst("\\.class$", ".java")))
                .map(each -> each.obstacle.message(each.path));
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String stemOf(String path) {
        return StringUtils.substringBefore(nameOf(path), '.');
    }
}
