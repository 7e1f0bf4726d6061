package needle.grader.server;

import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.file;
import static needle.grader.server.SampleUploads.textOf;
import static needle.grader.server.SampleUploads.version;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.store.CredentialKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Work that is sent in time is in time, whatever else the judge is doing. */
class ReceiptsTest extends JudgeFixture {
    @BeforeEach
    void closeInAMoment() {
        judge.assign("timezone: UTC", "due: 2027-03-01 12:00:03");
    }

    private SlowUpload begin(String login, List<UploadFile> files) throws IOException {
        int before = judge.arrivals();
        SlowUpload upload = SlowUpload.to(URI.create(judge.address()).getPort(), "week",
                judge.secret(CredentialKind.TOKEN, login), files.get(0));
        Await.until("the stamp", () -> judge.arrivals() > before);
        return upload;
    }

    private static <T> CompletableFuture<T> aside(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    @Test
    void uploadsThatAreStillSendingHoldUpNobodyAndStayPunctual() throws IOException {
        List<SlowUpload> slow = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            slow.add(begin("first", List.of(file("Notes.java", "// Long enough to be kept on disk.\n".repeat(600)))));
        }
        judge.stranger().get("/health").expect(200);
        judge.browser("second").get("/").expect(200);
        judge.api("second").hand("week", RIGHT);
        judge.pass(Duration.ofSeconds(8));
        for (int i = slow.size() - 1; i >= 0; i--) {
            try (SlowUpload upload = slow.get(i)) {
                assertEquals(i == slow.size() - 1 ? 202 : 200, upload.finish());
            }
        }
        judge.api("third").submit("week", RIGHT).expect(403);
    }

    @Test
    void anUploadIsStampedOnArrivalWhileEveryThreadWaitsForTheStore() {
        List<Client> senders = Stream.of("first", "second", "third").map(judge::api).toList();
        Client reader = judge.browser("first");
        List<CompletableFuture<Client.Answer>> receipts = judge.store().database().write(tables -> {
            List<CompletableFuture<Client.Answer>> signIns = IntStream.range(0, 6).mapToObj(i -> aside(() ->
                    judge.stranger().withSession("nobody").post("/sign-in", "login", "guess" + i))).toList();
            List<CompletableFuture<Client.Answer>> sent = IntStream.range(0, 57)
                    .mapToObj(i -> aside(() -> senders.get(i % 3).submit("week", version(i, RIGHT)))).toList();
            Await.until("all to arrive", () -> judge.arrivals() == signIns.size() + sent.size());
            judge.stranger().get("/health").expect(200);
            reader.get("/assignments/week").expect(200);
            judge.pass(Duration.ofSeconds(30));
            return sent;
        });
        receipts.forEach(receipt ->
                assertEquals(TestJudge.START.toString(), receipt.join().expect(202).json().get("receivedAt").asText()));
    }

    @Test
    void holdingARequestOpenStopsTheClockForOnlyAMinute() throws IOException {
        try (SlowUpload held = begin("first", RIGHT)) {
            Await.until("the judge to wait for the body", () -> judge.bodiesAwaited() == 1);
            judge.pass(Duration.ofSeconds(64));
            assertEquals(403, held.finish());
        }
    }

    @Test
    void anUploadThatIsBrokenOffStoresNothing() throws IOException {
        begin("first", RIGHT).close();
        judge.api("second").hand("week", RIGHT);
        assertEquals(Set.of(judge.person("second").id()), judge.read(tables -> tables.uploads().senders("week")));
    }

    @Test
    void aPathThatIsTooLongIsRefusedAtOnce() {
        String path = "a".repeat(66_000) + "/NaiveSearch.java";
        assertTrue(judge.browser("first").post("/assignments/week/submissions", "path", path, "source", textOf(RIGHT))
                .expect(400).text().contains("1,000 characters"));
        judge.api("first").submit("week", List.of(file(path, textOf(RIGHT)))).expect(400);
        long stored = judge.store().database().write(tables -> tables.uploads().add("week",
                tables.people().byLogin("first").orElseThrow(), TestJudge.START, "taken before the limit",
                List.of(file(path, ""), file("/", "")))).id();
        judge.browser("first").get("/submissions/" + stored + "/files.zip").expect(200);
    }

    @Test
    void healthFailsWithTheStoreAlsoForHead() {
        judge.stranger().head("/health").expect(200);
        judge.stranger().head("/api/v1/assignments").expect(401);
        judge.store().database().change(tables -> tables.sql().update("drop table setting"));
        judge.stranger().head("/health").expect(503);
    }
}
