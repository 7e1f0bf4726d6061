package needle.grader.server.rules;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.course.YamlNode;
import needle.judge.Language;
import org.apache.commons.lang3.StringUtils;

/**
 * A time as an instructor types it. Only forms that have one reading are taken.
 *
 * @param offset null unless the text names one
 */
record TypedTime(LocalDateTime local, ZoneOffset offset) {
    private static final String YEAR = "(?<year>\\d{4})";
    private static final String REST = "(?: ?г\\.?)?(?<rest>(?:\\D.*)?)";
    private static final Pattern YEAR_FIRST =
            Pattern.compile(YEAR + " ?[-/.年] ?(?<month>\\d\\d?) ?[-/.月] ?(?<day>\\d\\d?) ?[日号]?" + REST);
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<day>\\d\\d?)(?<mark>[-/.])(?<month>\\d\\d?)[-/.]" + YEAR + REST);
    private static final List<Pattern> WITH_MONTH_NAME = Stream.of(
            "(?<day>\\d\\d?)(?:st|nd|rd|th)?[ -](?<month>\\p{L}{3,})\\.?,?[ -]",
            "(?<month>\\p{L}{3,})\\.? (?<day>\\d\\d?)(?:st|nd|rd|th)?,? ")
            .map(start -> Pattern.compile(start + YEAR + REST)).toList();
    private static final String OFFSET = "(?:(?:utc|gmt) ?)?(?<hours>[-+]\\d\\d?)(?::?(?<minutes>\\d\\d))?";
    private static final Pattern CLOCK = Pattern.compile("(?:t|,? ?(?:at |в )?)(?<half>上午|下午|晚上)? ?(?<hour>\\d\\d?)"
            + "(?:[:.时点](?<minute>\\d\\d)分?(?::(?<second>\\d\\d)(?:\\.0+)?)?|(?= ?[ap]))"
            + " ?(?:(?<meridiem>[ap])\\.?m\\.?)? ?(?<zone>z|utc|gmt|" + OFFSET + ")?");

    /**
     * Reads one.
     *
     * @param ofDay the time of day that a date alone means
     * @param dotsMeanDayFirst whether the author's language leaves no doubt about 01.03.2027
     */
    static TypedTime of(YamlNode node, LocalTime ofDay, boolean dotsMeanDayFirst) {
        String text = StringUtils.normalizeSpace(node.plainText()).toLowerCase(Locale.ROOT).replaceAll("[−–]", "-");
        Matcher date = Stream.concat(Stream.of(YEAR_FIRST, YEAR_LAST), WITH_MONTH_NAME.stream())
                .map(form -> form.matcher(text)).filter(Matcher::matches).findFirst()
                .orElseThrow(() -> notATime(node));
        try {
            LocalDate day = dateOf(node, date, dotsMeanDayFirst);
            Matcher clock = CLOCK.matcher(date.group("rest"));
            if (date.group("rest").isEmpty()) {
                return new TypedTime(day.atTime(ofDay), null);
            } else if (!clock.matches()) {
                throw notATime(node);
            }
            return new TypedTime(timeOf(day, clock), clock.group("zone") == null ? null : offsetOf(clock));
        } catch (DateTimeException e) {
            throw node.error("there is no such time as '" + node.text() + "'.");
        }
    }

    /** A name from the IANA list, or an offset. An abbreviation such as CST stands for several zones. */
    static ZoneId zone(YamlNode node) {
        Matcher offset = Pattern.compile(OFFSET).matcher(node.plainText().toLowerCase(Locale.ROOT).replace('−', '-'));
        if (offset.matches() && Math.abs(number(offset, "hours")) <= 14 && number(offset, "minutes") < 60) {
            return ZoneId.ofOffset("UTC", offsetOf(offset));
        }
        String name = node.plainText().replace(' ', '_');
        return ZoneId.getAvailableZoneIds().stream().filter(name::equalsIgnoreCase).findFirst().map(ZoneId::of)
                .orElseThrow(() -> node.error("'" + node.text() + "' is not an IANA time zone such as Europe/Moscow, "
                        + "Asia/Shanghai or UTC, nor an offset such as UTC+3."));
    }

    LocalDateTime in(ZoneId zone) {
        return offset == null ? local : local.atOffset(offset).atZoneSameInstant(zone).toLocalDateTime();
    }

    private static LocalDate dateOf(YamlNode node, Matcher date, boolean dotsMeanDayFirst) {
        int year = number(date, "year");
        int day = number(date, "day");
        if (WITH_MONTH_NAME.contains(date.pattern())) {
            return LocalDate.of(year, monthNamed(date.group("month")).orElseThrow(() -> notATime(node)), day);
        }
        int month = number(date, "month");
        if (date.pattern() == YEAR_FIRST || dotsMeanDayFirst && date.group("mark").equals(".")) {
            return LocalDate.of(year, month, day);
        } else if (day != month && Math.max(day, month) <= 12) {
            throw node.error("'" + node.text() + "' may mean " + LocalDate.of(year, month, day) + " or "
                    + LocalDate.of(year, day, month) + ". Write the year first.");
        }
        return LocalDate.of(year, Math.min(day, month), Math.max(day, month));
    }

    private static Optional<Month> monthNamed(String word) {
        return Stream.of(Month.values()).filter(month -> Stream.of(Language.EN, Language.RU).anyMatch(language ->
                month.getDisplayName(TextStyle.FULL, language.locale()).toLowerCase(Locale.ROOT).startsWith(word)))
                .findFirst();
    }

    private static LocalDateTime timeOf(LocalDate day, Matcher clock) {
        int hour = number(clock, "hour");
        String half = Objects.requireNonNullElse(clock.group("meridiem"), Objects.toString(clock.group("half"), ""));
        if (hour <= 12 && !half.isEmpty()) {
            hour = switch (half) {
                case "a" -> hour % 12;
                case "上午" -> hour;
                case "晚上" -> hour + 12;
                default -> hour % 12 + 12;
            };
        } else if (half.equals("a") || half.equals("上午")) {
            throw new DateTimeException("a morning has 12 hours");
        }
        LocalTime time = LocalTime.of(hour == 24 ? 0 : hour, number(clock, "minute"), number(clock, "second"));
        if (hour == 24 && !time.equals(LocalTime.MIDNIGHT)) {
            throw new DateTimeException("a day ends at 24:00");
        }
        return day.plusDays(hour / 24).atTime(time);
    }

    private static ZoneOffset offsetOf(Matcher parts) {
        int sign = Objects.toString(parts.group("hours"), "").startsWith("-") ? -1 : 1;
        return ZoneOffset.ofHoursMinutes(number(parts, "hours"), sign * number(parts, "minutes"));
    }

    private static int number(Matcher parts, String group) {
        return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
    }

    private static InputException notATime(YamlNode node) {
        return node.error("'" + node.text() + "' is not a time such as 2027-03-01 23:59.");
    }
}
