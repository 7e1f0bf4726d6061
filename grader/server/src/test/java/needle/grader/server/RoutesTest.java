package needle.grader.server;

import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.javalin.http.HandlerType;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.server.store.StoreLocation;
import needle.grader.server.web.Route;
import org.apache.commons.io.FileUtils;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Every route with every role. A route that is not listed here fails the test. */
class RoutesTest extends JudgeFixture {
    private static final Map<String, String> ALLOWED = Map.of(
            "stranger student staff student-token staff-token", """
                GET /assets/{id}, GET /health, GET /sign-in, POST /sign-in, GET /join/{id}, POST /join/{id},
                GET /sign-on, GET /sign-on/callback, POST /language""",
            "student staff", """
                GET /, GET /guide, GET /account, POST /account/token, POST /account/nickname, POST /account/password,
                POST /account/revoke, POST /sign-out, GET /assignments/{id}, GET /assignments/{id}/handout.zip,
                GET /assignments/{id}/standings, GET /assignments/{id}/problems/{problem},
                POST /assignments/{id}/problems/{problem}/try,
                POST /assignments/{id}/submissions, GET /submissions/{id}, GET /submissions/{id}/files.zip""",
            "staff", """
                GET /staff/people, POST /staff/people/preview, POST /staff/people/import, POST /staff/people/links,
                POST /staff/people/link, POST /staff/people/token, POST /staff/people/remove,
                POST /staff/people/readmit, GET /staff/new-assignment, POST /staff/new-assignment, GET /staff/queue,
                POST /staff/queue/retry, GET /staff/audit, GET @, GET @/edit, POST @/edit, GET @/students/{login},
                GET @/manage, POST @/extension, POST @/adjustment, POST @/release, POST @/withhold, POST @/rejudge,
                POST @/rejudge/apply, POST @/rejudge/cancel, POST @/delete, GET @/gradebook.csv, GET @/sources.zip,
                POST @/sheet, POST @/hide, POST @/show, POST @/adjustment/undo, GET /staff/audit/{id}
                """.strip().replace("@", "/staff/assignments/{id}"),
            "student-token staff-token", """
                GET /api/v1/assignments, POST /api/v1/assignments/{id}/submissions, GET /api/v1/submissions/{id},
                GET /api/v1/submissions/{id}/report.txt""",
            "staff-token", "GET /api/v1/assignments/{id}/gradebook.csv, GET /metrics");

    @Test
    void eachRouteAdmitsExactlyItsRoles() {
        judge.assign("standings: true");
        long id = judge.graded("first", RIGHT);
        Map<String, Supplier<Client>> roles = Map.of("stranger", judge::stranger,
                "student", () -> judge.browser("first"), "staff", () -> judge.browser("teacher"),
                "student-token", () -> judge.api("first").withSession("nobody"),
                "staff-token", () -> judge.api("teacher").withSession("nobody"));
        Map<String, Set<String>> expected = new TreeMap<>();
        ALLOWED.forEach((who, routes) -> Stream.of(routes.split(",\\s+"))
                .forEach(route -> expected.put(route, new TreeSet<>(List.of(who.split(" "))))));
        Map<String, Set<String>> admitted = new TreeMap<>();
        for (Route route : judge.routes()) {
            String path = pathOf(route, id);
            admitted.put(route.toString(), new TreeSet<>());
            roles.forEach((role, client) -> {
                Client.Answer answer = isPost(route) ? client.get().post(path) : client.get().get(path);
                assertTrue(answer.status() < 500, route + " as " + role);
                assertTrue(answer.header("Content-Security-Policy")
                        .startsWith("default-src 'none'; script-src 'self';"));
                boolean wrongPassword = answer.text().contains("password is wrong");
                if (wrongPassword || answer.status() != 401 && answer.status() != 403
                        && !answer.header("Location").contains("/sign-in?next=")) {
                    admitted.get(route.toString()).add(role);
                }
            });
        }
        assertEquals(List.of(), Stream.concat(expected.keySet().stream(), admitted.keySet().stream()).distinct()
                .filter(route -> !Objects.equals(expected.get(route), admitted.get(route)))
                .map(route -> route + " admits " + admitted.get(route)).toList());
    }

    @Test
    void noFormWorksFromAnotherSite() {
        judge.assign();
        String someoneElses = judge.browser("first").get("/account").page().selectFirst("[name=csrf]").val();
        for (Route route : judge.routes()) {
            if (isPost(route) && !route.path().startsWith("/api/")) {
                Client teacher = judge.browser("teacher");
                teacher.postAsIs(pathOf(route, 1)).expect(403);
                teacher.postAsIs(pathOf(route, 1), "csrf", someoneElses).expect(403);
            }
        }
    }

    @Test
    void anotherPersonsSubmissionIsAsAbsentAsOneThatNeverWas() {
        judge.assign();
        long id = judge.graded("first", RIGHT);
        for (Route route : judge.routes()) {
            if (route.path().contains("/submissions/{id}")) {
                Client second = route.path().startsWith("/api/") ? judge.api("second") : judge.browser("second");
                assertEquals(second.get(pathOf(route, 999)).expect(404).page().text(),
                        second.get(pathOf(route, id)).expect(404).page().text());
            }
        }
    }

    @Test
    void theApiAnswersEveryErrorInJson() {
        assertTrue(judge.stranger().get("/api/v1/assignments").expect(401).json().get("error").asText()
                .contains("Bearer"));
        assertTrue(judge.api("first").get("/api/v1/nothing").expect(404).json().has("error"));
        assertTrue(judge.api("first").get("/api/v1/submissions/x").expect(404).json().has("error"));
        assertTrue(judge.api("first").with("Accept-Language", "ru-RU,en;q=0.5").submit("none", RIGHT).expect(404)
                .json().get("error").asText().startsWith("Такой страницы"));
    }

    @Test
    void everyLinkStaysUnderThePublicUrl() {
        try (TestJudge proxied = new TestJudge(StoreLocation.Sqlite.inFolder(folder.resolve("proxied")),
                "https://example.edu/course/needle/", null)) {
            proxied.assign("standings: true");
            long id = proxied.graded("first", SKIPS_LAST_WINDOW);
            Client teacher = proxied.browser("teacher");
            for (String path : pages(proxied, id)) {
                for (Element link : teacher.get(path).page().select("[href], [src], [action], [formaction]")) {
                    String target = link.attr("href") + link.attr("src") + link.attr("action")
                            + link.attr("formaction");
                    assertTrue(target.matches("/course/needle/.*|[#?].*"), path + " links to " + target);
                }
            }
            assertEquals("/course/needle/sign-in?next=%2Faccount",
                    proxied.stranger().get("/account").header("Location"));
            assertTrue(proxied.stranger().get("/sign-in").header("Set-Cookie")
                    .matches(".*Path=/course/needle;.*Secure; HttpOnly; SameSite=Lax"));
            assertTrue(teacher.post("/staff/people/link", "login", "first").page().selectFirst(".secret").text()
                    .startsWith("https://example.edu/course/needle/join/"));
            new Client(proxied.address()).get("/health").expect(200);
        }
    }

    @Test
    void everyMessageThatATemplateNamesIsItsFeaturesOrACommonOne() throws IOException {
        for (File template : FileUtils.listFiles(new File("src/main/resources"), new String[] {"mustache"}, true)) {
            List<ResourceBundle> phrases = Stream.of(template.getParentFile().getName(), "web")
                    .map(name -> ResourceBundle.getBundle("needle.grader.server." + name + ".messages", Locale.ENGLISH))
                    .toList();
            assertEquals(List.of(), Pattern.compile("\\{\\{t\\.([^}]+)").matcher(Files.readString(template.toPath()))
                    .results().map(match -> match.group(1))
                    .filter(key -> phrases.stream().noneMatch(each -> each.containsKey(key))).toList());
        }
    }

    /** The path of every page that has one, with "week", "first" and this submission. */
    static List<String> pages(TestJudge judge, long id) {
        return judge.routes().stream().filter(route -> !isPost(route)).map(route -> pathOf(route, id))
                .filter(path -> !path.matches("/(api|assets|health|metrics|sign-on|join).*|.*\\.\\w+")).toList();
    }

    static String pathOf(Route route, long submission) {
        return route.path().replace("submissions/{id}", "submissions/" + submission)
                .replace("assets/{id}", "assets/judge.css").replace("audit/{id}", "audit/1").replace("{id}", "week")
                .replace("{problem}", "naive").replace("{login}", "first");
    }

    static boolean isPost(Route route) {
        return route.method().equals(HandlerType.POST);
    }
}
