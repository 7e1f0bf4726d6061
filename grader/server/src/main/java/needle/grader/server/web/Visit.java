package needle.grader.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.SameSite;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.store.Secrets;
import needle.judge.Language;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** One request, who sent it, and the ways to answer it. Paths here are relative to the public URL. */
public final class Visit {
    private static final String SESSION = "needle_session";
    private static final String LANGUAGE = "needle_language";
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build();
    private static final List<String> LANGUAGES = Stream.of(Language.values()).map(Language::toString).toList();

    private final Context context;
    private final Class<?> feature;
    private final PublicUrl url;
    private final RequestBody body;
    private String session;
    private Person reader;
    private StaffFrame staffFrame;

    Visit(Context context, PublicUrl url, CourseStore store, Class<?> feature) {
        this.feature = feature;
        this.context = context;
        this.url = url;
        this.body = new RequestBody(context, store);
        this.session = StringUtils.defaultIfEmpty(context.cookie(SESSION), null);
    }

    public Context context() {
        return context;
    }

    public PublicUrl url() {
        return url;
    }

    public RequestBody body() {
        return body;
    }

    /** Null for a stranger. */
    public Person reader() {
        return reader;
    }

    void setReader(Person person) {
        reader = person;
    }

    /** Null unless staff are reading a page. */
    StaffFrame staffFrame() {
        return staffFrame;
    }

    void setStaffFrame(StaffFrame frame) {
        staffFrame = frame;
    }

    /** For a form that is shown again as it was sent: it is then no fresher than it was. */
    public void keepSeen() {
        staffFrame = new StaffFrame(NumberUtils.toLong(field("seen"), staffFrame.seen()), staffFrame.unsandboxed(),
                staffFrame.done());
    }

    public boolean isPost() {
        return context.method().equals(HandlerType.POST);
    }

    /** Empty if the form has no such field. */
    public String field(String name) {
        return fields(name).stream().findFirst().orElse("");
    }

    public List<String> fields(String name) {
        return body.fields().stream().filter(field -> field.name().equals(name)).map(RequestBody.Field::value).toList();
    }

    public String query(String name) {
        return Objects.requireNonNullElse(context.queryParam(name), "");
    }

    public String id() {
        return context.pathParam("id");
    }

    public long number() {
        return NumberUtils.toLong(id(), -1);
    }

    /** Where a page of a list starts. */
    public long before() {
        return NumberUtils.toLong(query("before"), Long.MAX_VALUE);
    }

    /** The path and query of this request. */
    String here() {
        String path = (context.path() + "/").startsWith(url.path() + "/")
                ? context.path().substring(url.path().length()) : context.path();
        return StringUtils.defaultIfEmpty(path, "/")
                + (context.queryString() == null ? "" : "?" + context.queryString());
    }

    /** A proxy on this machine is believed about whom it speaks for. */
    public String address() {
        String peer = context.req().getRemoteAddr();
        String forwarded = context.header("X-Forwarded-For");
        boolean local = peer.startsWith("127.") || peer.contains("0:0:0:0:0:0:0:1");
        return local && forwarded != null ? StringUtils.right(forwarded.replaceFirst(".*,", "").strip(), 64) : peer;
    }

    private Optional<Language> preferredLanguage() {
        if (reader != null && reader.language() != null) {
            return Optional.of(reader.language());
        }
        String code = context.cookie(LANGUAGE);
        try {
            String accepted = context.header("Accept-Language");
            code = code == null && accepted != null
                    ? Locale.lookupTag(Locale.LanguageRange.parse(accepted), LANGUAGES) : code;
        } catch (IllegalArgumentException illFormed) {
            return Optional.empty();
        }
        return languageOf(code);
    }

    public Language language() {
        return preferredLanguage().orElse(Language.EN);
    }

    /** For programs, which seldom name a language. */
    public Language languageOr(JudgeAssignment assignment) {
        return preferredLanguage().orElse(assignment.grading().language());
    }

    public static Optional<Language> languageOf(String code) {
        return Stream.of(Language.values()).filter(each -> each.toString().equals(code)).findFirst();
    }

    public void rememberLanguage(Language language) {
        setCookie(LANGUAGE, language.toString(), Duration.ofDays(365));
    }

    public PageWords words() {
        return words(language());
    }

    public PageWords words(Language language) {
        return new PageWords(language, feature);
    }

    public Optional<String> session() {
        return Optional.ofNullable(session);
    }

    public void setSession(String secret) {
        session = secret;
        setCookie(SESSION, secret, CredentialKind.SESSION.lifetime());
    }

    /** What a form must send back. A stranger is given a session that is nobody's, so that sign-in has one too. */
    String csrf() {
        if (session == null) {
            setSession(Secrets.create());
        }
        return Secrets.derive(session, "csrf");
    }

    public void setCookie(String name, String value, Duration life) {
        context.cookie(new Cookie(name, value, StringUtils.defaultIfEmpty(url.path(), "/"), (int) life.toSeconds(),
                url.isSecure(), true, null, SameSite.LAX));
    }

    /** Anything but a path on this site leads to the front page, since it may come from a link that a stranger made. */
    public void redirect(String path) {
        boolean local = path.matches("/(?!/)[\\p{Graph}&&[^\\\\]]*");
        context.status(HttpStatus.SEE_OTHER).header("Location", url.path() + (local ? path : "/"));
    }

    /** The template is one of the feature's, or with a path such as {@code /web/error} a common one. */
    public void page(String template, String title, Object view) {
        send("text/html; charset=utf-8", PageTemplates.render(this, template, title, view).getBytes(UTF_8));
    }

    public void text(String text) {
        send("text/plain; charset=utf-8", text.getBytes(UTF_8));
    }

    public void json(Object value) {
        try {
            send("application/json", JSON.writeValueAsBytes(value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void send(String type, byte[] content) {
        context.contentType(type).result(content);
    }

    /** Has the browser save the answer under this name. */
    public Visit saveAs(String fileName) {
        context.header("Content-Disposition", "attachment; filename*=UTF-8''" + PublicUrl.segment(fileName));
        return this;
    }
}
