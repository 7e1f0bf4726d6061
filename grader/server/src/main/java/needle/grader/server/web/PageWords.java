package needle.grader.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.course.Assignment;
import needle.judge.Language;
import needle.judge.Texts;

/** Messages, numbers and times in a reader's language. A null value gives null, which a template leaves out. */
public record PageWords(Language language, Class<?> feature) {
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter SECOND = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** The text is in the course's zone. In a browser, the page's script puts the reader's own time in its place. */
    public record ShownTime(String iso, String text) {
    }

    /** The tone is the CSS class of the report for all, part or none of the points. */
    public record ShownPoints(String text, String tone) {
    }

    /** The key is one of the feature's phrases, or else a common one. */
    public String say(String key, Object... arguments) {
        return new Texts(phrases(feature).containsKey(key) ? feature : PageWords.class).get(language, key, arguments);
    }

    /** Every phrase that {@link #say} knows, by key. */
    Map<String, String> all() {
        return Stream.of(feature, PageWords.class).flatMap(owner -> phrases(owner).keySet().stream()).distinct()
                .collect(Collectors.toUnmodifiableMap(key -> key, this::say));
    }

    public String number(BigDecimal value) {
        return value == null ? null : value.toPlainString().replace('.', language == Language.RU ? ',' : '.');
    }

    public ShownPoints points(BigDecimal points, BigDecimal most) {
        if (points == null) {
            return null;
        }
        String tone = points.signum() > 0 ? "part" : "none";
        return new ShownPoints(number(points), points.compareTo(most) >= 0 ? "full" : tone);
    }

    public String title(Assignment.Task task) {
        return task.problem().title().in(language);
    }

    public static ShownTime time(Instant instant, ZoneId zone) {
        if (instant == null) {
            return null;
        }
        ZonedDateTime local = instant.atZone(zone);
        return new ShownTime(instant.truncatedTo(ChronoUnit.SECONDS).toString(),
                (local.getSecond() == 0 ? MINUTE : SECOND).format(local) + " " + zone.getId());
    }

    /** A page that hands a file over at once, because the judge does not keep it, links to this. */
    public static String csvLink(String csv) {
        return "data:text/csv;base64," + Base64.getEncoder().encodeToString(csv.getBytes(UTF_8));
    }

    private ResourceBundle phrases(Class<?> owner) {
        return ResourceBundle.getBundle(owner.getPackageName() + ".messages", language.locale());
    }
}
