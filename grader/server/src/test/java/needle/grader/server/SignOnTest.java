package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.people.SignOnProvider;
import needle.grader.server.store.StoreLocation;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;
import no.nav.security.mock.oauth2.http.OAuth2HttpResponseKt;
import no.nav.security.mock.oauth2.http.OAuth2HttpRouterKt;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import no.nav.security.mock.oauth2.token.KeyProvider;
import no.nav.security.mock.oauth2.token.OAuth2TokenProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against mock-oauth2-server: a whole OpenID provider, which signs tokens and checks PKCE, and can be told to lie. */
@Tag("long")
class SignOnTest extends JudgeFixture {
    private static final String ISSUER = "campus";
    private static final Map<String, Object> FIRST = Map.of("email", "First@Example.edu", "email_verified", true);

    private static Browser browser;

    private final int port = Ports.free();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private MockOAuth2Server provider;
    /** What the provider says of whoever signed in, beside their ID token. */
    private volatile Map<String, Object> userInfo = Map.of("sub", "subject");

    @BeforeAll
    static void openBrowser(@TempDir Path profile) {
        browser = new Browser(profile);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Override
    TestJudge newJudge() {
        startProvider(new KeyProvider());
        JudgeLog.sendTo(log::add);
        return new TestJudge(StoreLocation.Sqlite.inFolder(folder), null,
                new SignOnProvider(provider.issuerUrl(ISSUER).toString(), "needle", "client secret", false));
    }

    @AfterEach
    void stopProvider() {
        provider.shutdown();
        JudgeLog.sendTo(line -> { });
    }

    @Test
    void someoneOnTheRosterGetsInEvenAfterTheKeysAreRotated() throws JOSEException {
        assertEquals("first", signOn(FIRST));
        provider.shutdown();
        startProvider(new KeyProvider(List.of(new RSAKeyGenerator(2048).keyID("second").generate())));
        assertEquals("first", signOn(FIRST));
    }

    @Test
    void aTokenThatIsNotForThisSignInIsRefused() {
        Map.of("iss", "issuer", "aud", "audience", "nonce", "nonce").forEach((claim, named) -> {
            Map<String, Object> claims = new HashMap<>(FIRST);
            claims.put(claim, "https://other.example");
            log.clear();
            assertTrue(signOn(claims).contains("did not succeed"), claim);
            assertTrue(log.toString().contains(named), log.toString());
        });
        Map<String, Object> expired = new HashMap<>(FIRST);
        // So long ago that the provider's 32-bit expires_in comes out positive, and only the token itself tells.
        expired.put("exp", Instant.now().getEpochSecond() + 100_000 - (1L << 32));
        assertTrue(signOn(expired).contains("did not succeed"));
        assertTrue(log.toString().contains("Expired"), log.toString());
    }

    @Test
    void onlyAVerifiedEmailOfExactlyOneMemberMatches() {
        assertTrue(signOn(Map.of("email", "first@example.edu", "email_verified", false)).contains("not confirmed"));
        assertTrue(signOn(Map.of("email", "first@example.edu")).contains("not confirmed"));
        assertTrue(signOn(Map.of("email", "other@example.edu", "email_verified", true)).contains("Nobody on"));
        judge.roster("login,name,email\nsecond,Second Student,first@example.edu");
        assertTrue(signOn(FIRST).contains("Several people"));
        judge.enrolment().setActive("first", false);
        judge.enrolment().setActive("second", false);
        assertTrue(signOn(FIRST).contains("Nobody on"));
        assertEquals(5, log.stream().filter(line -> line.matches(".*failed: .*@.*")).count(), log.toString());
    }

    @Test
    void oktaVerifiesInItsUserInfoAndEntraInAClaimOfItsOwn() {
        assertEquals("first", signOn(Map.of("email", "first@example.edu", "xms_edov", true)));
        assertTrue(signOn(Map.of("email", "first@example.edu", "xms_edov", false)).contains("not confirmed"));
        userInfo = Map.of("sub", "subject", "email", "second@example.edu", "email_verified", true);
        assertEquals("second", signOn(Map.of("email", "second@example.edu")));
        userInfo = Map.of("sub", "someone else", "email", "second@example.edu", "email_verified", true);
        assertTrue(signOn(Map.of("email", "second@example.edu")).contains("did not succeed"));
    }

    @Test
    void anOperatorMayTrustTheIssuersEmails() {
        judge.close();
        judge = new TestJudge(StoreLocation.Sqlite.inFolder(folder), null,
                new SignOnProvider(provider.issuerUrl(ISSUER).toString(), "needle", "client secret", true));
        assertEquals("first", signOn(Map.of("email", "first@example.edu", "email_verified", false)));
        assertTrue(signOn(Map.of()).contains("not confirmed"));
        assertTrue(log.toString().contains("gave no email"), log.toString());
    }

    @Test
    void theProvidersOwnRefusalIsLoggedOnOneLine() {
        judge.stranger().get("/sign-on/callback?error=access_denied&error_description=Not%0Aassigned").expect(401);
        assertTrue(log.get(0).matches(".*answered access_denied \\(Not.+assigned\\)"), log.toString());
    }

    @Test
    void anAnswerToAnotherBrowsersSignInIsRefused() {
        provider.enqueueCallback(new DefaultOAuth2TokenCallback(ISSUER, "subject", "JWT", null, FIRST));
        Client.Answer begun = judge.stranger().get("/sign-on");
        assertTrue(begun.header("Location").contains("code_challenge_method=S256"));
        Client callback = new Client(new Client(begun.header("Location")).get("").header("Location"));
        callback.get("").expect(401);
        callback.with("Cookie", judge.stranger().get("/sign-on").header("Set-Cookie").split(";")[0]).get("")
                .expect(401);
        callback.with("Cookie", begun.header("Set-Cookie").split(";")[0]).get("").expect(303);
    }

    /** The login that the browser ends up with, or else what it was told. */
    private String signOn(Map<String, Object> claims) {
        provider.enqueueCallback(new DefaultOAuth2TokenCallback(ISSUER, "subject", "JWT", null, claims));
        browser.driver().manage().deleteAllCookies();
        browser.open(judge.address() + "/sign-in");
        browser.leadsOn(() -> browser.find("#sign-on").click());
        String told = browser.text();
        browser.open(judge.address() + "/account");
        return browser.driver().getCurrentUrl().endsWith("/account") ? browser.find(".facts li").getText() : told;
    }

    private void startProvider(KeyProvider keys) {
        provider = new MockOAuth2Server(new OAuth2Config(false, null, null, false, new OAuth2TokenProvider(keys)),
                OAuth2HttpRouterKt.get("/userinfo", request -> OAuth2HttpResponseKt.json(userInfo)));
        provider.start(InetAddress.getLoopbackAddress(), port);
    }
}
