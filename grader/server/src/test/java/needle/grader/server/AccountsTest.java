package needle.grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.store.Backup;
import needle.grader.server.store.CredentialKind;
import org.junit.jupiter.api.Test;

class AccountsTest extends JudgeFixture {
    /** Longer than the 72 bytes at which bcrypt stops. */
    private static final String PASSWORD = "密".repeat(30) + "码";

    private Client join(String login) {
        Client client = judge.stranger();
        client.post("/join/" + judge.enrolment().newLink(login).secret(), "password", PASSWORD).expect(303);
        return client;
    }

    private Client.Answer signIn(String login, String password, String address) {
        return judge.stranger().with("X-Forwarded-For", address)
                .post("/sign-in", "login", login, "password", password, "next", "//elsewhere.example");
    }

    @Test
    void aLinkSetsAPasswordOnceAndNoSecretIsStored() throws IOException {
        String superseded = judge.enrolment().newLink("first").secret();
        String link = judge.enrolment().newLink("first").secret();
        Client client = judge.stranger();
        client.get("/join/" + superseded).expect(404);
        client.get("/join/" + link).expect(200);
        client.post("/join/" + link, "password", "short").expect(400);
        String session = client.post("/join/" + link, "password", PASSWORD).expect(303).header("Set-Cookie");
        String token = client.post("/account/token").page().selectFirst("#token").text();
        judge.stranger().withToken(token).get("/api/v1/assignments").expect(200);
        judge.stranger().post("/join/" + link, "password", PASSWORD).expect(404);
        signIn("first", "密".repeat(31), "a").expect(401);
        assertEquals("/", signIn(" FIRST", PASSWORD, "a").expect(303).header("Location"));

        Backup.write(judge.store().database(), folder.resolve("all"));
        String stored = new String(Files.readAllBytes(folder.resolve("all")), UTF_8);
        assertTrue(stored.contains("$argon2id$v=19$m=19456,t=2,p=1$"));
        Stream.of(link, token, session.split("[=;]")[1], PASSWORD).forEach(each -> assertFalse(stored.contains(each)));
    }

    @Test
    void secretsExpireAndServeOnlyTheirOwnPurpose() {
        Client browser = judge.browser("first");
        Client api = judge.api("first");
        String link = judge.secret(CredentialKind.LINK, "first");
        judge.stranger().withToken(link).get("/api/v1/assignments").expect(401);
        judge.stranger().withSession(link).get("/").expect(303);
        judge.pass(Duration.ofDays(14));
        browser.get("/").expect(303);
        judge.stranger().get("/join/" + link).expect(404);
        api.get("/api/v1/assignments").expect(200);
        judge.pass(Duration.ofDays(166));
        api.get("/api/v1/assignments").expect(401);
    }

    @Test
    void signInsAndTokensCanBeRevoked() {
        Client first = join("first");
        List<Runnable> ways = List.of(
                () -> first.post("/account/password", "present", PASSWORD, "password", "another one").expect(303),
                () -> first.post("/account/revoke").expect(303),
                () -> judge.browser("teacher").post("/staff/people/remove", "login", "first").expect(303));
        for (Runnable way : ways) {
            Client browser = judge.browser("first");
            Client api = judge.api("first");
            way.run();
            browser.get("/").expect(303);
            api.get("/api/v1/assignments").expect(401);
        }
        signIn("first", "another one", "a").expect(401);
        Client second = judge.browser("second");
        second.post("/sign-out").expect(303);
        second.get("/").expect(303);
    }

    @Test
    void guessingIsThrottledWithoutLockingAnyoneElseOut() {
        join("first");
        join("second");
        for (int i = 0; i < 10; i++) {
            signIn("first", "guess " + i, "guesser").expect(401);
        }
        assertTrue(signIn("first", PASSWORD, "spoofed, guesser").expect(429).text().contains("10 minutes"));
        signIn("second", PASSWORD, "guesser").expect(303);
        signIn("first", PASSWORD, "owner").expect(303);
        judge.store().database().change(tables -> IntStream.range(0, 100).forEach(address ->
                tables.credentials().noteTry("first", "address " + address, TestJudge.START, Instant.EPOCH)));
        signIn("first", PASSWORD, "one more").expect(429);
        judge.pass(Duration.ofMinutes(10));
        signIn("first", PASSWORD, "one more").expect(303);
    }

    @Test
    void theLogHoldsNoSecret() {
        List<String> lines = new CopyOnWriteArrayList<>();
        String link = judge.enrolment().newLink("first").secret();
        JudgeLog.sendTo(lines::add);
        judge.store().database().change(tables -> tables.sql().update("drop table credential"));
        judge.stranger().get("/join/" + link).expect(503);
        JudgeLog.note("jdbc:postgresql://db/x?password=hunter2&user=u\n" + link);
        JudgeLog.sendTo(line -> { });
        assertTrue(lines.get(0).contains("GET /join/{id} failed"), lines.toString());
        assertTrue(lines.get(1).endsWith("?password=***&user=u\\n***"), lines.toString());
    }
}
