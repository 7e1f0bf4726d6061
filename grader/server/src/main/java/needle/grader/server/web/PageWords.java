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
import needle.grader.course.Assignment;
import needle.judge.Language;
import needle.judge.Texts;

/** Messages, numbers and times in a reader's language. A null value gives null, which a template leaves out. */
record PageWords(Language language) {
    private static final Texts TEXTS = new Texts(PageWords.class);
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter SECOND = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** The text is in the course's zone. In a browser, the page's script puts the reader's own time in its place. */
    record ShownTime(String iso, String text) {
    }

    /** The tone is the CSS class of the report for all, part or none of the points. */
    record ShownPoints(String text, String tone) {
    }

    String say(String key, Object... arguments) {
        return TEXTS.get(language, key, arguments);
    }

    String number(BigDecimal value) {
        return value == null ? null : value.toPlainString().replace('.', language == Language.RU ? ',' : '.');
    }

    ShownPoints points(BigDecimal points, BigDecimal most) {
        if (points == null) {
            return null;
        }
        String tone = points.signum() > 0 ? "part" : "none";
        return new ShownPoints(number(points), points.compareTo(most) >= 0 ? "full" : tone);
    }

    String title(Assignment.Task task) {
        return task.problem().title().in(language);
    }

    static ShownTime time(Instant instant, ZoneId zone) {
        if (instant == null) {
            return null;
        }
        ZonedDateTime local = instant.atZone(zone);
        return new ShownTime(instant.truncatedTo(ChronoUnit.SECONDS).toString(),
                (local.getSecond() == 0 ? MINUTE : SECOND).format(local) + " " + zone.getId());
    }

    /** A page that hands a file over at once, because the judge does not keep it, links to this. */
    static String csvLink(String csv) {
        return "data:text/csv;base64," + Base64.getEncoder().encodeToString(csv.getBytes(UTF_8));
    }
}
