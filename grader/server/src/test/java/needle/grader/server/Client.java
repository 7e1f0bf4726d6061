package needle.grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.store.Secrets;
import org.apache.commons.lang3.ArrayUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** Someone who talks to a judge over HTTP: with a token, with a browser's cookie, or as a stranger. */
public final class Client {
    private static final HttpClient HTTP = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern SESSION = Pattern.compile("needle_session=(\\w+)");

    private final String url;
    private final Map<String, String> headers = new HashMap<>();
    private String session;

    /** What the judge said. */
    public record Answer(int status, byte[] bytes, java.net.http.HttpHeaders headers) {
        public String text() {
            return new String(bytes, UTF_8);
        }

        public JsonNode json() {
            try {
                return JSON.readTree(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(status + " " + text(), e);
            }
        }

        public Document page() {
            return Jsoup.parse(text());
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        public Answer expect(int wanted) {
            assertEquals(wanted, status, this::text);
            return this;
        }
    }

    public Client(String url) {
        this.url = url;
    }

    public Client withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    public Client withSession(String secret) {
        session = secret;
        return with("Cookie", "needle_session=" + secret);
    }

    public Client with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    public Answer get(String path) {
        return send(path, HttpRequest.newBuilder());
    }

    /** Takes names and values in turn, and adds what a form of the judge's own would hold against CSRF. */
    public Answer post(String path, String... fields) {
        if (session == null && !headers.containsKey("Authorization")) {
            get("/sign-in");
        }
        return postAsIs(path, withCsrf(fields));
    }

    /** Sends a form of a page as its first button would. Takes names and values in turn, for the fields to fill. */
    public Answer send(Element form, String... fields) {
        List<String> all = new ArrayList<>(List.of(fields));
        Set<String> filled = IntStream.range(0, fields.length / 2).mapToObj(i -> fields[2 * i])
                .collect(Collectors.toSet());
        ((FormElement) form).formData().stream().filter(field -> !filled.contains(field.key()))
                .forEach(field -> all.addAll(List.of(field.key(), field.value())));
        return postAsIs(form.attr("action"), all.toArray(String[]::new));
    }

    /** Agrees to the change about which this answer asks. */
    public Answer consent(Answer question, String... fields) {
        return send(question.expect(200).page().selectFirst("#consent"), fields);
    }

    public Answer head(String path) {
        return send(path, HttpRequest.newBuilder().method("HEAD", HttpRequest.BodyPublishers.noBody()));
    }

    public Answer postAsIs(String path, String... fields) {
        StringJoiner body = new StringJoiner("&");
        for (int i = 0; i < fields.length; i += 2) {
            body.add(URLEncoder.encode(fields[i], UTF_8) + "=" + URLEncoder.encode(fields[i + 1], UTF_8));
        }
        return send(path, HttpRequest.newBuilder().header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString())));
    }

    public Answer upload(String path, List<UploadFile> files, String... fields) {
        String boundary = "--" + UUID.randomUUID();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        BiConsumer<String, byte[]> part = (name, content) -> {
            body.writeBytes((boundary + "\r\nContent-Disposition: form-data; " + name + "\r\n\r\n").getBytes(UTF_8));
            body.writeBytes(content);
            body.writeBytes("\r\n".getBytes(UTF_8));
        };
        String[] all = withCsrf(fields);
        for (int i = 0; i < all.length; i += 2) {
            part.accept("name=\"" + all[i] + "\"", all[i + 1].getBytes(UTF_8));
        }
        files.forEach(file -> part.accept("name=\"file\"; filename=\"" + file.name() + "\"", file.content()));
        body.writeBytes((boundary + "--\r\n").getBytes(UTF_8));
        return send(path, HttpRequest.newBuilder()
                .header("Content-Type", "multipart/form-data; boundary=" + boundary.substring(2))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
    }

    /** Through the API. */
    public Answer submit(String assignment, List<UploadFile> files) {
        return upload("/api/v1/assignments/" + assignment + "/submissions", files);
    }

    /** As {@link #submit}, for an upload that must be taken as a new one. Returns its id. */
    public long hand(String assignment, List<UploadFile> files) {
        return submit(assignment, files).expect(202).json().get("id").asLong();
    }

    public JsonNode submission(long id) {
        return get("/api/v1/submissions/" + id).expect(200).json();
    }

    public JsonNode awaitGrade(long id) {
        return Await.value("a result for submission " + id, () -> Optional.of(submission(id))
                .filter(each -> each.get("state").asText().equals("done"))).get("grade");
    }

    private String[] withCsrf(String... fields) {
        return session == null ? fields : ArrayUtils.addAll(fields, "csrf", Secrets.derive(session, "csrf"));
    }

    private Answer send(String path, HttpRequest.Builder request) {
        headers.forEach(request::header);
        try {
            HttpResponse<byte[]> response =
                    HTTP.send(request.uri(URI.create(url + path)).timeout(Await.PATIENCE).build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            SESSION.matcher(String.join(" ", response.headers().allValues("Set-Cookie"))).results().findFirst()
                    .ifPresent(cookie -> withSession(cookie.group(1)));
            return new Answer(response.statusCode(), response.body(), response.headers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
