package needle.grader.batch;

import static needle.grader.batch.BatchTest.assertRefused;
import static needle.grader.batch.Classroom.contents;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import needle.grader.Cli;
import needle.grader.intake.Archives;
import needle.grader.supervisor.Isolation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    @TempDir
    private Path folder;
    private Path out;
    private Classroom room;

    @BeforeEach
    void collectSubmissions() throws IOException {
        out = folder.resolve("out");
        room = new Classroom(folder).with("index.html", "1").with("Всё Верно_11_assignsubmission_file", "10");
        for (int i = 0; i < 6; i++) {
            room.with("scores " + i, i + ".5");
        }
        Archives.of("Пустой Архив.zip", "").and("scores 0/old.rar", "Rar!").writeTo(room.download);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 12})
    void shardsInAnyOrderGiveTheBytesOfOneRun(int count) throws IOException {
        List<Object> command = new ArrayList<>(List.of("merge", "--out", out));
        List<String> graded = new ArrayList<>();
        for (int index = count; index >= 1; index--) {
            command.add(shard(index, count));
            graded.addAll(room.graded());
        }
        assertEquals(0, Cli.run(command.toArray()).exitCode());

        room.run(folder.resolve("whole"));
        assertEquals(room.graded(), graded.stream().sorted().toList());
        assertEquals(contents(folder.resolve("whole")), contents(out));
    }

    @Test
    void missingDoubledAndUnfinishedShardsAreRefused() throws IOException {
        Path first = shard(1, 2);
        Path second = shard(2, 2);
        assertMergeRefused("Missing shards: 2/2", first);
        assertMergeRefused("1/2 is given twice", first, second, first);
        assertMergeRefused("not the result of", first, room.download);
        Files.delete(second.resolve(room.graded().stream().filter(name -> name.startsWith("scores")).findFirst()
                .orElseThrow()).resolve("score.json"));
        assertMergeRefused("unfinished", first, second);
    }

    @Test
    void mismatchedShardsAreRefusedWithTheDifference() throws IOException {
        Path first = shard(1, 2);
        assertMergeRefused("number of shards (2 and 3)", first, shard(2, 3));
        room.with("scores 3", "9");
        assertMergeRefused("the download, as with the submission scores 3", first, shard(2, 2));
        room.reseed(1);
        assertMergeRefused("the assignment", first, shard(2, 2));
        Files.writeString(room.course.kit().styleRules(), "new");
        assertMergeRefused("the kit", first, shard(2, 2));
        room.isolation = Isolation.BUBBLEWRAP;
        assertMergeRefused("isolation (process and bubblewrap)", first, shard(2, 2));
    }

    @Test
    void oneShardNeverOverwritesAnother() {
        Path first = shard(1, 2);
        assertRefused("shard 1/2", () -> room.run(new Shard(2, 2), first));
        assertTrue(Cli.run("merge", first, shard(2, 2), "--out", first).err().contains("one of the folders"));
    }

    @Test
    void mergeFillsInTheWorksheetAndDropsItWhenNoLongerAsked() throws IOException {
        String sheet = "Identifier,Full name,Grade,Maximum grade\r\nParticipant 11,Всё Верно,%s,5.00\r\n";
        Path file = Files.writeString(folder.resolve("sheet.csv"), sheet.formatted(""));
        Cli run = Cli.run("merge", shard(1, 2), shard(2, 2), "--out", out, "--gradebook", file);
        assertEquals("\uFEFF" + sheet.formatted("5"), Files.readString(out.resolve("upload.csv")));
        assertTrue(run.out().contains("scores 1: no row"), run.out());

        Cli.run("merge", shard(1, 2), shard(2, 2), "--out", out);
        assertFalse(Files.exists(out.resolve("upload.csv")));
    }

    @Test
    void aJudgeErrorExitsWithThreeAfterAllIsWritten() throws IOException {
        room.with("unlucky", Classroom.BREAKS_THE_GRADER);
        assertEquals(3, Cli.run("merge", shard(1, 1), "--out", out).exitCode());
        assertTrue(Files.readString(out.resolve("index.html")).contains("unlucky"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/4", "5/4", "1/0", "2", "a/b", "/", "1/99999999999"})
    void aShardIsCountedFromOne(String text) {
        assertRefused("from 1 to N", () -> Shard.parse(text));
    }

    private Path shard(int index, int count) {
        Path part = folder.resolve(index + "-of-" + count);
        room.run(new Shard(index, count), part);
        return part;
    }

    private void assertMergeRefused(String cause, Path... shards) {
        assertRefused(cause, () -> new Merge(List.of(shards)));
    }
}
