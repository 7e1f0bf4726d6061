package needle.grader.lms;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import needle.grader.lms.Identity.Site;

/** Reads the names that Moodle and Canvas give to the files of one bulk download. */
public final class DownloadNames {
    private static final Pattern MOODLE =
            Pattern.compile("(?<name>.*?)(_(?<id>\\d*))?_assignsubmission_[a-z]+(_(?<file>.*))?");
    private static final Pattern LEADING_NUMBER = Pattern.compile("([A-Za-z]{0,3}\\d{4,})([-_+ ].*|\\p{IsHan}.*)?");
    /** Longer than a year. */
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d{5,}");

    /**
     * One of a student's files or folders.
     *
     * @param file its name before the site changed it; empty for the folder that Moodle makes
     * @param late whether the name says so
     */
    public record Upload(Identity owner, String file, boolean late) {
    }

    private final boolean fromCanvas;

    /** Takes the names of the files, not the folders, at the top of the download. */
    public DownloadNames(List<String> files) {
        List<Upload> uploads = files.stream().flatMap(file -> CanvasName.parse(file).stream()).toList();
        long owners = uploads.stream().map(each -> each.owner().label()).distinct().count();
        // A name such as lab_1_2026001_张三.zip has the same shape, and must not make one student of a whole class.
        boolean idsArePersonal = uploads.stream().map(each -> each.owner().id()).distinct().count() == owners;
        boolean namesArePersonal = uploads.stream().map(each -> each.owner().name()).distinct().count() > 1
                || owners == uploads.size()
                || uploads.stream().allMatch(each -> each.owner().name().equals("anon"))
                || uploads.stream().anyMatch(each -> each.file().endsWith(".java"));
        fromCanvas = 2 * uploads.size() > files.size() && idsArePersonal && namesArePersonal;
    }

    /** Empty if no site made this name. */
    public Optional<Upload> parse(String name, boolean isFolder) {
        return moodle(name).or(() -> fromCanvas && !isFolder ? CanvasName.parse(name) : Optional.empty());
    }

    public static boolean isFromMoodle(String name) {
        return moodle(name).isPresent();
    }

    /** The folder from which Moodle's feedback upload takes files for the owner of a download's folder. */
    public static String moodleFolder(Identity owner) {
        // Moodle splits the folder's name at underscores, and passes over hidden files.
        String name = owner.name().replaceAll("[_/\\\\\\p{Cntrl}]", " ").replaceFirst("^[.~ ]+", "");
        return name + "_" + owner.id() + "_assignsubmission_file";
    }

    /** The owner of a folder or archive that a person named, perhaps with a student number in it. */
    public static Identity plain(String name) {
        List<String> numbers = LONG_NUMBER.matcher(name).results().map(MatchResult::group).toList();
        Matcher leading = LEADING_NUMBER.matcher(name);
        if (leading.matches() && (numbers.isEmpty() || leading.group(1).endsWith(numbers.get(0)))) {
            return new Identity(Site.NONE, name, leading.group(1));
        }
        return new Identity(Site.NONE, name, numbers.size() == 1 ? numbers.get(0) : "");
    }

    private static Optional<Upload> moodle(String name) {
        Matcher parts = MOODLE.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Identity owner = new Identity(Site.MOODLE, parts.group("name"), Objects.toString(parts.group("id"), ""));
        return Optional.of(new Upload(owner, Objects.toString(parts.group("file"), ""), false));
    }
}
