package needle.grader.intake;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What a file is to the grader, going by its path. */
public enum Role {
    SOURCE, ARCHIVE, COMPILED, OTHER,
    /** {@code Kmp.java.txt}, which Notepad saves and Explorer shows as {@code Kmp.java}. */
    MISNAMED,
    /** Left by a tool or an operating system, not by a person. */
    LITTER;

    private static final Set<String> LITTER_NAMES = Set.of("__macosx", "node_modules", "thumbs.db", "desktop.ini");
    private static final Pattern ARCHIVE_ENDING =
            Pattern.compile("(?i)(\\.tar)?\\.(zip|tar|gz|tgz|txz|tbz2?|rar|7z|bz2|xz|zst)$");
    private static final Pattern DESCRIPTOR = Pattern.compile("(module|package)-info\\b.*");

    public static Role of(String path) {
        List<String> parts = parts(path.toLowerCase(Locale.ROOT));
        if (parts.isEmpty() || parts.stream().anyMatch(Role::isLitter)) {
            return LITTER;
        }
        String name = parts.get(parts.size() - 1);
        if (name.endsWith(".class") || name.endsWith(".jar")) {
            return COMPILED;
        }
        if (isIgnored(path)) {
            return OTHER;
        }
        if (name.endsWith(".java")) {
            return DESCRIPTOR.matcher(name).matches() ? OTHER : SOURCE;
        }
        if (name.endsWith(".java.txt")) {
            return MISNAMED;
        }
        return ARCHIVE_ENDING.matcher(name).find() ? ARCHIVE : OTHER;
    }

    /** Whether the file is among what a build made, the student's own tests or the libraries of a project. */
    static boolean isIgnored(String path) {
        String lower = "/" + String.join("/", parts(path.toLowerCase(Locale.ROOT)));
        return lower.contains("/target/") || lower.contains("/src/test/")
                || lower.endsWith(".jar") && (lower.contains("/lib/") || lower.contains("/libs/"));
    }

    /** {@code lab} for {@code lab.tar.gz}. */
    public static String withoutArchiveEnding(String name) {
        return ARCHIVE_ENDING.matcher(name).replaceFirst("");
    }

    /** The names along a path. As in unzip and tar, a leading slash means nothing. */
    public static List<String> parts(String path) {
        return Stream.of(StringUtils.split(path, '/')).filter(part -> !part.equals(".")).toList();
    }

    public static boolean isLitter(String name) {
        return name.startsWith(".") && !name.equals("..") || LITTER_NAMES.contains(name.toLowerCase(Locale.ROOT));
    }
}
