package needle.grader.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import needle.grader.lms.DownloadNames.Upload;
import needle.grader.lms.Identity.Site;

/**
 * One reading of {@code name_user_attachment_file}. There may be several, since a group's name may end in a number
 * and a file's name may start with one.
 *
 * @param attachment empty for online text and links
 */
record CanvasName(String name, String user, String attachment, String file, boolean late) {
    private static final String TAIL = "_(?:(?<attachment>\\d{1,18})_|(?=(?:text|link)\\.html$))(?<file>.+)";
    private static final Pattern ANONYMOUS = Pattern.compile("(?<late>LATE_)?anon_(?<user>[A-Za-z0-9]+)" + TAIL);
    private static final Pattern AFTER_NAME = Pattern.compile("(?<late>_LATE)?_(?<user>\\d{1,18})" + TAIL);
    private static final Pattern TEAM = Pattern.compile(".*(team|group|pair|команда|группа|бригада|组|队)");

    static Optional<Upload> parse(String entry) {
        List<CanvasName> readings = readings(entry);
        if (readings.isEmpty()) {
            return Optional.empty();
        }
        int best = 0;
        while (best + 1 < readings.size() && readings.get(best).yieldsTo(readings.get(best + 1))) {
            best++;
        }
        CanvasName chosen = readings.get(best);
        List<String> others = readings.stream().filter(each -> each != chosen).map(CanvasName::user).toList();
        return Optional.of(
                new Upload(new Identity(Site.CANVAS, chosen.name, chosen.user, "", others), chosen.file, chosen.late));
    }

    private static List<CanvasName> readings(String entry) {
        Matcher anonymous = ANONYMOUS.matcher(entry);
        if (anonymous.matches()) {
            return List.of(of("anon", anonymous));
        }
        List<CanvasName> readings = new ArrayList<>();
        // Canvas writes the name in lower case.
        for (int end = 0; end < entry.length() && !Character.isUpperCase(entry.charAt(end)); end++) {
            Matcher rest = AFTER_NAME.matcher(entry).region(end, entry.length());
            if (rest.matches()) {
                CanvasName reading = of(entry.substring(0, end), rest);
                if (reading.late) {
                    return List.of(reading);
                }
                readings.add(reading);
            }
        }
        return readings;
    }

    private static CanvasName of(String name, Matcher rest) {
        return new CanvasName(name, rest.group("user"), Objects.toString(rest.group("attachment"), ""),
                rest.group("file"), rest.group("late") != null);
    }

    /** A small number is more likely a team's than a user's, and a site has more files than users. */
    private boolean yieldsTo(CanvasName next) {
        boolean nextIsLikely = next.attachment.isEmpty() || Long.parseLong(next.attachment) > Long.parseLong(next.user);
        return (user.length() <= 2 || TEAM.matcher(name).matches()) && next.user.equals(attachment) && nextIsLikely;
    }
}
