package needle.grader.server.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import needle.grader.batch.FolderNames;
import needle.grader.lms.Csv;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Total;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.rules.UploadResult;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.CourseStore;
import needle.testkit.base.SourceFile;

/**
 * The sources that count, as a zip that {@code needle batch} grades to the same scores, before penalties and
 * adjustments. A student's best problems may come from several uploads, and are merged into one folder. Problems that
 * need different versions of one file cannot share a folder, so they get a second one.
 */
public record CountedSources(CourseStore store) {

    /** Where a file lies says nothing of what it declares, so files are told apart by their names alone. */
    private record StudentFolder(String name, Map<String, SourceFile> files) {
        boolean fits(List<SourceFile> needed) {
            return needed.stream().allMatch(file -> namesakes(file).isEmpty() || holds(file));
        }

        void add(List<SourceFile> needed) {
            needed.stream().filter(file -> !holds(file)).toList()
                    .forEach(file -> files.put(UploadFile.safePath(file.path()), file));
        }

        private boolean holds(SourceFile file) {
            return namesakes(file).stream().anyMatch(other -> other.text().equals(file.text()));
        }

        private List<SourceFile> namesakes(SourceFile file) {
            return files.values().stream().filter(other -> nameOf(other.path()).equals(nameOf(file.path()))).toList();
        }
    }

    public byte[] zip(String id) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
            write(id, zip);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write(String id, ZipOutputStream zip) throws IOException {
        JudgeAssignment assignment = store.database().read(tables -> store.assignment(tables, id));
        List<Total> totals = store.database().read(tables -> new Totals(tables, assignment).ofStudents());
        FolderNames names = new FolderNames(totals.stream().map(total -> total.person().login()).toList());
        List<List<String>> index = new ArrayList<>();
        index.add(List.of("login", "problem", "folder", "submission", "score", "points"));
        add(zip, "assignment.yaml",
                store.database().read(tables -> tables.assignments().byId(id)).orElseThrow().yaml());
        for (Total total : totals) {
            for (StudentFolder folder : folders(total, names.of(total.person().login()), index)) {
                for (SourceFile file : folder.files().values()) {
                    add(zip, folder.name() + "/" + UploadFile.safePath(file.path()), file.text());
                }
            }
        }
        add(zip, "counted.csv", Csv.render(index, ','));
    }

    private List<StudentFolder> folders(Total total, String name, List<List<String>> index) {
        List<StudentFolder> folders = new ArrayList<>();
        Map<Long, UploadResult> results = new HashMap<>();
        for (Counted counted : total.problems()) {
            UploadResult result = results.computeIfAbsent(counted.upload(),
                    upload -> store.database().read(tables -> tables.results().of(upload)).orElseThrow());
            List<SourceFile> needed = needed(result, counted.problem());
            StudentFolder folder = folders.stream().filter(each -> each.fits(needed)).findFirst().orElseGet(() -> {
                folders.add(new StudentFolder(folders.isEmpty() ? name : name + " part " + (folders.size() + 1),
                        new TreeMap<>()));
                return folders.get(folders.size() - 1);
            });
            folder.add(needed);
            index.add(List.of(Csv.text(total.person().login()), counted.problem(),
                    Csv.text(folder.name()), Long.toString(counted.upload()), counted.score().toPlainString(),
                    counted.points().toPlainString()));
        }
        return folders;
    }

    /** For a problem that did not compile, that is unknown; its own files stand for the rest, and earn the same 0. */
    private List<SourceFile> needed(UploadResult result, String problem) {
        List<String> paths = result.results().problem(problem).sourcePaths();
        List<String> own = store.course().problem(problem).orElseThrow().sources().stream()
                .map(CountedSources::nameOf).toList();
        return result.submission().sources().stream()
                .filter(file -> paths.isEmpty() ? own.contains(nameOf(file.path())) : paths.contains(file.path()))
                .toList();
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static void add(ZipOutputStream zip, String path, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(path));
        zip.write(text.getBytes(UTF_8));
        zip.closeEntry();
    }
}
