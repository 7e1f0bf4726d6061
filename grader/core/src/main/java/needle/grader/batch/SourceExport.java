package needle.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import needle.grader.base.FileNames;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.grader.course.Course;
import needle.testkit.base.SourceFile;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.StringUtils;

/** Writes the class's decoded sources as JPlag and Dolos read them: a folder a student, and one of base code. */
record SourceExport(Course course, Path folder) {
    private static final String MARKER = ".needle-sources";
    private static final String BASE = "base";
    private static final String SUBMISSIONS = "submissions";

    /** Only a folder that an export has made is ever written over. */
    static void requireRoom(Path folder) {
        try {
            if (Files.exists(folder) && !Files.exists(folder.resolve(MARKER))
                    && !(Files.isDirectory(folder) && PathUtils.isEmptyDirectory(folder))) {
                throw new InputException(folder + " is not an empty folder. Give --sources another.");
            }
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    /** Returns how many students have sources of their own. */
    int write(List<Student> students, Roster roster) {
        requireRoom(folder);
        try {
            clear();
            List<SourceFile> base = new ArrayList<>();
            for (String path : course.templateSources()) {
                base.add(new SourceFile(path,
                        TextDecoder.decode(Files.readAllBytes(course.kit().templateSources().resolve(path)))));
            }
            Set<String> given = new HashSet<>();
            writeNew(base, given, folder.resolve(BASE));
            int written = 0;
            for (Student student : students) {
                if (!student.sourceHash().isEmpty() && writeNew(roster.read(student.name()).sources(),
                        new HashSet<>(given), FileNames.resolve(folder.resolve(SUBMISSIONS), student.folder()))) {
                    written++;
                }
            }
            return written;
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    private void clear() throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.write(folder.resolve(MARKER), new byte[0]);
        for (Path part : List.of(folder.resolve(BASE), folder.resolve(SUBMISSIONS))) {
            if (Files.exists(part, NOFOLLOW_LINKS)) {
                PathUtils.delete(part);
            }
            Files.createDirectory(part);
        }
    }

    /** Leaves out what was seen before: untouched stubs and copies match each other fully, and prove nothing. */
    private static boolean writeNew(List<SourceFile> sources, Set<String> seen, Path target) throws IOException {
        Set<String> taken = new HashSet<>();
        for (SourceFile source : sources.stream()
                .sorted(Comparator.comparingInt(each -> StringUtils.countMatches(each.path(), '/'))).toList()) {
            if (seen.add(StringUtils.deleteWhitespace(source.text()))) {
                String stem = source.path().replaceFirst("(?s).*/", "").replaceFirst("(?s)\\..*", "");
                String safe = new FolderNames(List.of(stem)).of(stem);
                String name = safe;
                for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                    name = safe + "-" + copy;
                }
                Files.write(FileNames.resolve(Files.createDirectories(target), name + ".java"),
                        source.text().getBytes(UTF_8));
            }
        }
        return !taken.isEmpty();
    }

    private static InputException cannotWrite(Path folder, IOException cause) {
        return new InputException("The sources cannot be written to " + folder
                + ". Check its permissions and the free space. (" + cause.getMessage() + ")", cause);
    }
}
