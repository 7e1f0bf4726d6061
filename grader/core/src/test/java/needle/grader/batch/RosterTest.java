package needle.grader.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.Graders;
import needle.grader.base.InputException;
import needle.grader.intake.Archives;
import needle.grader.intake.UnreadableSubmission;
import needle.testkit.base.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterTest {
    private static final String UNREADABLE = "unreadable";

    @TempDir
    private Path folder;

    @Test
    void aFolderOrArchiveForEachStudent() throws IOException {
        byte[] zip = Archives.of("src/Kmp.java", "").zip();
        assertRoster(Map.of("2026001-全部正确", "src/Kmp.java", "clone", "Kmp.java", "target", "Kmp.java",
                        "twice", "A.java", "twice.zip", "src/Kmp.java", "essay.docx", UNREADABLE, "tarred", "B.java"),
                Archives.of("2026001-全部正确.zip", zip).and("clone/.git/HEAD", "").and("clone/Kmp.java", "")
                        .and("target/Kmp.java", "").and("twice/A.java", "").and("twice.zip", zip)
                        .and("essay.docx", "").and("tarred.tar.gz", Archives.of("B.java", "").tarGz())
                        .and("grades.csv", "").and(".DS_Store", "").and("__MACOSX/clone/._Kmp.java", ""));
    }

    @Test
    void moodleInEachOfItsLayouts() throws IOException {
        assertRoster(Map.of("Один Тёзка (11)", "sub/Kmp.java", "Один Тёзка (12)", "a.zip/Kmp.java",
                        "No Folders (13)", "Kmp.java Z_1.java", "Only Text (14)", UNREADABLE,
                        "Default group", "A.java", "added by hand", "Kmp.java", ". Dot (15)", "A.java"),
                Archives.of("Один Тёзка_11_assignsubmission_file/sub/Kmp.java", "")
                        .and("Один Тёзка_11_assignsubmission_onlinetext/onlinetext.html", "")
                        .and("Один Тёзка_12_assignsubmission_file_/a.zip", Archives.of("Kmp.java", "").zip())
                        .and("No Folders_13_assignsubmission_file_Kmp.java", "")
                        .and("No Folders_13_assignsubmission_file_Z_1.java", "")
                        .and("Only Text_14_assignsubmission_onlinetext/onlinetext.html", "")
                        .and("Default group_assignsubmission_file/A.java", "").and("added by hand/Kmp.java", "")
                        .and(". Dot_15_assignsubmission_file/A.java", ""));
    }

    @Test
    void canvasInEachOfItsVariants() throws IOException {
        assertRoster(Map.of("samename (512)", "Kmp-1.java Naive.java", "samename (513)", "2026_1_lab.zip/Kmp.java",
                        "全部正确 (514)", UNREADABLE, "anon (aB3x9)", "Kmp.java"),
                Archives.of("samename_LATE_512_90817_Kmp-1.java", "").and("samename_512_90818_Naive.java", "")
                        .and("samename_513_90819_2026_1_lab.zip", Archives.of("Kmp.java", "").zip())
                        .and("全部正确_514_link.html", "").and("LATE_anon_aB3x9_90820_Kmp.java", ""));
    }

    @Test
    void namesThatOnlyResembleCanvasStayApart() throws IOException {
        byte[] zip = Archives.of("A.java", "").zip();
        assertRoster(Map.of("lab_1_2026001_全对", "A.java", "lab_1_2026002_全错", "A.java"),
                Archives.of("lab_1_2026001_全对.zip", zip).and("lab_1_2026002_全错.zip", zip));
    }

    @Test
    void foldersAroundTheClassAreLookedThrough() throws IOException {
        assertRoster(Map.of("a", "A.java", "b", "B.java"),
                Archives.of("2026/lab/a/A.java", "").and("2026/lab/b/B.java", "").and("list.csv", ""));
    }

    @Test
    void aLoneStudentIsNotTakenForAClass() throws IOException {
        assertRoster(Map.of("alone", "lab/src/A.java"),
                Archives.of("alone/lab/src/A.java", "").and("alone/lab/pom.xml", ""));
    }

    @Test
    void aZipKeepsNamesakesEmptyFoldersAndAPathThatClimbsOut() throws IOException {
        byte[] one = Archives.of("A.java", "").zip();
        byte[] zip = Archives.of("Тёзка.zip", one).and("./Тёзка.zip", one).and("Пустая Папка/", "")
                .and("climber/../Тёзка/A.java", "").and("../A.java", "").zip(Charset.forName("IBM866"));
        assertEquals(Map.of("Тёзка.zip", "A.java", "Тёзка.zip #2", "A.java", "Пустая Папка", UNREADABLE,
                "climber", UNREADABLE, "..", UNREADABLE), sourcesIn(Files.write(folder.resolve("class.zip"), zip)));
    }

    @Test
    void whatIsNoClassIsRefused() throws IOException {
        Path project = Archives.of("pom.xml", "").and("src/A.java", "").writeTo(folder.resolve("project"));
        Map.of(project, "needle grade", folder.resolve("typo"), "There is no", project.resolve("pom.xml"), "not a zip")
                .forEach((path, cause) -> {
                    String message = assertThrows(InputException.class, () -> sourcesIn(path)).getMessage();
                    assertTrue(message.contains(cause), message);
                });
    }

    @Test
    void folderNamesAreSafeAndDistinctEverywhere() {
        List<String> plain = List.of("Всё Верно (11)", "2026001-全部正确", "v1.2");
        List<String> awkward = List.of("same", "SAME", "Index.html", "nul", "COM1.txt", "..", ".needle", "a:b", "a?b",
                "dot.", "-rf", "a\nb", "长".repeat(200), "长".repeat(201), "same~0967115f");
        FolderNames folders = new FolderNames(Stream.concat(plain.stream(), awkward.stream()).toList());

        assertEquals(plain, plain.stream().map(folders::of).toList());
        List<String> changed = awkward.stream().map(folders::of).toList();
        assertEquals(awkward.size(), changed.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count());
        for (String name : changed) {
            assertTrue(name.matches("[\\p{L}\\d_]{0,60}~[0-9a-f]{8}") && FolderNames.isSafe(name), name);
        }
    }

    private void assertRoster(Map<String, String> expected, Archives download) throws IOException {
        assertEquals(new TreeMap<>(expected), sourcesIn(download.writeTo(folder.resolve("class"))));
        assertEquals(new TreeMap<>(expected), sourcesIn(Files.write(folder.resolve("class.zip"), download.zip())));
    }

    private static Map<String, String> sourcesIn(Path path) {
        Map<String, String> sources = new TreeMap<>();
        try (Download download = new Download(path)) {
            Roster roster = new Roster(download.open(Graders.COURSE.problems()));
            for (String name : roster.names()) {
                try {
                    sources.put(name, roster.read(name).sources().stream().map(SourceFile::path)
                            .collect(Collectors.joining(" ")));
                } catch (UnreadableSubmission e) {
                    sources.put(name, UNREADABLE);
                }
            }
        }
        return sources;
    }
}
