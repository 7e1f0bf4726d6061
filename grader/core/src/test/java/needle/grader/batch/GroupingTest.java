package needle.grader.batch;

import static needle.grader.Graders.COURSE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.intake.Archives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupingTest {
    private static final String MOODLE = "_assignsubmission_file/Kmp.java";

    @TempDir
    private Path folder;

    /** A path that ends in a slash has Kmp.java in it. Each student is shown as group:name. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Группа1/Верно/src/main/ Группа1/Неверно/src/ Группа2/Да/ Группа2/Нет/ | Группа1:Верно Группа2:Да \
            Группа1:Неверно Группа2:Нет
        morning/a/ morning/b/ evening/c/ evening/d/ late/ | morning:a morning:b evening:c evening:d :late
        一班/2026001/ 一班/2026002/ 二班/2026003/ x/ y/    | 一班:2026001 一班:2026002 二班:2026003 :x :y
        101/a/ 101/b/ 102/c/ 102/d/ 103/e/                | 101:a 101:b 102:c 102:d 103:e
        tue/a/ tue/b/ tue/c/ tue/d/ x/ y/                 | tue:a tue:b tue:c tue:d :x :y
        group1/a/ group1/b/ group2/a/ group2/b/           | group1:group1/a group1:group1/b group2:group2/a \
            group2:group2/b
        all/it/group1/a/ all/it/group1/b/ all/it/group2/c/ | group1:a group1:b group2:c
        lab3/a/ lab3/b/ notes.txt list.pdf                | :a :b
        a/old/ a/new/ b/lab1/ b/lab1_final/               | :a :b
        a/kmp/ a/naive/ b/задание1/ b/задание2/           | :a :b
        a/mine/ a/theirs/ b/mine/ b/theirs/               | :a :b
        a/monday/ a/tuesday/ b/ c/                        | :a :b :c
        a/x/ a/x(1)/                                      | :a
        group1/search/ group2/needle/search/              | :group1 :group2
        """)
    void findsTheLevelOfTheStudents(String paths, String students) throws IOException {
        Archives download = new Archives();
        for (String path : paths.split(" ")) {
            download.and(path.endsWith("/") ? path + "Kmp.java" : path, path);
        }
        assertStudents(download, students.split(" +"));
    }

    @Test
    void groupsMayBeArchivesOfArchives() throws IOException {
        byte[] work = Archives.of("Kmp.java", "").zip();
        assertStudents(Archives.of("mon.zip", Archives.of("mon/a.zip", work).and("mon/b.zip", work).zip())
                .and("tue", Archives.of("c.zip", work).and("d.zip", work).tarGz()), "mon:a", "mon:b", "tue:c", "tue:d");
    }

    @Test
    void severalDownloadsMakeOneClassAndTheSameWorkCountsOnce() throws IOException {
        byte[] first = Archives.of("Same_11" + MOODLE, "1").and("Redone_12" + MOODLE, "1").zip();
        assertStudents(Archives.of("first.zip", first)
                        .and("second/Same_11" + MOODLE, "1").and("second/Redone_12" + MOODLE, "2")
                        .and("third.zip", Archives.of("Late_13" + MOODLE, "1").zip()).and("readme.txt", "Mine."),
                "third:Late (13)", "first:Same (11)", "first:first/Redone (12)", "second:second/Redone (12)");
    }

    @Test
    void canvasDownloadsAreToldFromAStudentsNumberedFiles() throws IOException {
        byte[] canvas = Archives.of("one_512_901_Kmp.java", "").and("two_513_902_Kmp.java", "").zip();
        assertStudents(Archives.of("a.zip", canvas).and("b/task_1_1_Kmp.java", "").and("b/task_2_1_Kmp.java", ""),
                "a:one (512)", "a:two (513)", ":b");
    }

    @Test
    void aStudentWhoSendsBackMoodlesFolderStaysOneStudent() throws IOException {
        assertStudents(Archives.of("a/Someone_11" + MOODLE, "").and("b/Kmp.java", ""), ":a", ":b");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aStudentsLinksMakeNoGroup() throws IOException {
        Path top = Archives.of("a/Kmp.java", "").writeTo(folder.resolve("class"));
        for (String link : List.of("p", "q", "r", "s")) {
            Files.createSymbolicLink(Files.createDirectories(top.resolve("b")).resolve(link), Path.of("../a"));
        }
        assertEquals(List.of(":a", ":b"), studentsIn(top));
    }

    private void assertStudents(Archives download, String... students) throws IOException {
        List<String> expected = Stream.of(students).sorted().toList();
        assertEquals(expected, studentsIn(download.writeTo(folder.resolve("class"))));
        assertEquals(expected, studentsIn(Files.write(folder.resolve("class.zip"), download.zip())));
        assertEquals(expected, studentsIn(Files.write(folder.resolve("renamed.zip"), download.tarGz())));
    }

    private static List<String> studentsIn(Path path) {
        try (Download download = new Download(path)) {
            Roster roster = new Roster(download.open(COURSE.problems()));
            return roster.names().stream().map(name -> roster.owner(name).group() + ":" + name).sorted().toList();
        }
    }
}
