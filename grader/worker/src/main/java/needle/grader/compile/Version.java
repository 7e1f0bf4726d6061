package needle.grader.compile;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.testkit.base.Names;
import org.apache.commons.lang3.StringUtils;

/** One of the files that declare a class, and what its path tells of whether it is the one meant. */
record Version(Outline file, Outline.Type type) {
    /** Words by which people and tools mark a folder or an archive as set aside. */
    private static final Pattern ASIDE = Pattern.compile("(?iu)(?<!\\p{L})(old(er)?|backups?|bak|cop(y|ies)|drafts?"
            + "|prev(ious)?|te?mp|bin|out|build|tests?|стар\\p{L}{1,3}|копи[яи]|черновики?|бэкап)(?!\\p{L})"
            + "|备份|副本|草稿|旧");
    private static final Pattern ARCHIVE = Pattern.compile("(?i)\\.(zip|jar|rar|7z|tar|t?gz|t?xz|t?bz2)/");
    private static final String SOURCE_ROOT = "/src/main/java/";

    /**
     * Those that no other version is to be preferred to. Several remain only if their code differs.
     *
     * @param first what the caller knows, which counts before the paths
     */
    static List<Version> best(List<Version> versions, String className, Comparator<Version> first) {
        List<Version> left = least(versions, Comparator.comparing(Version::isStub).thenComparing(first)
                .thenComparing(version -> ASIDE.matcher(version.folder()).results().count())
                .thenComparing(version -> version.nameRank(Names.simple(className))));
        // A loose file and a project in an archive each have a claim, so one must win on both counts.
        List<Version> outer = least(left, Comparator.comparing(Version::archivesAround));
        List<Version> rooted = least(left, Comparator.comparing(version -> version.rootRank(className)));
        List<Version> both = outer.stream().filter(rooted::contains).toList();
        left = both.isEmpty() ? Stream.concat(outer.stream(), rooted.stream()).toList() : outermost(both);
        left = least(left, Comparator.comparing((Version version) -> version.file.isBroken())
                .thenComparing(version -> !version.binaryName().equals(className)));
        Version one = left.get(0);
        // Stubs all score alike, and so do files that do not parse.
        return one.isStub() || one.file.isBroken() ? List.of(one)
                : Stream.concat(Stream.of(one), left.stream().filter(other -> !one.hasCodeOf(other))).toList();
    }

    boolean isStub() {
        return type.stub() && !file.isBroken();
    }

    /** Whether the two differ at most in comments and layout. */
    boolean hasCodeOf(Version other) {
        return file == other.file ? type.equals(other.type) : file.tokenText().equals(other.file.tokenText());
    }

    String binaryName() {
        return (file.packageName().isEmpty() ? "" : file.packageName() + ".") + type.name();
    }

    private String folder() {
        return file.folder();
    }

    private int nameRank(String simpleName) {
        String name = file.path().substring(folder().length() - 1);
        if (name.equalsIgnoreCase(simpleName + ".java")) {
            return name.equals(simpleName + ".java") ? 0 : 1;
        }
        return name.endsWith(".java") && Outline.typeNamedBy(name).equalsIgnoreCase(simpleName) ? 2 : 3;
    }

    private long archivesAround() {
        return ARCHIVE.matcher(file.path()).results().count();
    }

    private int rootRank(String className) {
        String packageFolders = Names.packageOf(className).replace('.', '/') + "/";
        if (folder().endsWith(SOURCE_ROOT + packageFolders)) {
            return 0;
        }
        return folder().contains("/src/") ? folder().endsWith("/" + packageFolders) ? 1 : 2
                : folder().endsWith("/" + packageFolders) ? 3 : 4;
    }

    /** A project that lies inside another is a copy of it. */
    private static List<Version> outermost(List<Version> versions) {
        Set<String> projects = versions.stream().filter(version -> version.folder().contains("/src/"))
                .map(Version::project).collect(Collectors.toSet());
        return versions.stream().filter(version -> projects.stream().noneMatch(
                outer -> version.project().startsWith(outer) && !version.project().equals(outer))).toList();
    }

    private String project() {
        return StringUtils.substringBeforeLast(folder(), "/src/") + "/";
    }

    private static List<Version> least(List<Version> versions, Comparator<Version> order) {
        Version least = Collections.min(versions, order);
        return versions.stream().filter(version -> order.compare(version, least) == 0).toList();
    }
}
