package needle.grader.lms;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import needle.grader.lms.Identity.Site;

/** Reads the names that Moodle and Canvas give to the files of one bulk download. */
public final class DownloadNames {
    private static final Pattern MOODLE =
            Pattern.compile("(?<name>.*?)(_(?<id>\\d*))?_assignsubmission_[a-z]+(_(?<file>.*))?");
    private static final Pattern CANVAS = Pattern.compile(
            "(?<name>\\P{Lu}*?)(_LATE)?_(?<id>\\d+)_(\\d+_|(?=(text|link)\\.html$))(?<file>.+)");
    private static final Pattern CANVAS_ANONYMOUS = Pattern.compile(
            "(LATE_)?(?<name>anon)_(?<id>[A-Za-z0-9]+)_(\\d+_|(?=(text|link)\\.html$))(?<file>.+)");
    private static final Pattern STUDENT_NUMBER = Pattern.compile("([A-Za-z]{0,3}\\d{4,})([-_+ ].*|\\p{IsHan}.*)?");

    /**
     * One of a student's files or folders.
     *
     * @param file its name before the site changed it; empty for the folder that Moodle makes
     */
    public record Upload(Identity owner, String file) {
    }

    private final boolean fromCanvas;

    /** Takes the names of the files, not the folders, at the top of the download. */
    public DownloadNames(List<String> files) {
        List<Upload> uploads = files.stream().flatMap(file -> canvas(file).stream()).toList();
        List<Identity> owners = uploads.stream().map(Upload::owner).distinct().toList();
        // A name such as lab_1_2026001_张三.zip has the same shape, and must not make one student of a whole class.
        boolean idsArePersonal = owners.stream().map(Identity::id).distinct().count() == owners.size();
        boolean namesArePersonal = owners.stream().map(Identity::name).distinct().count() > 1
                || owners.size() == uploads.size()
                || uploads.stream().allMatch(each -> each.owner().name().equals("anon"))
                || uploads.stream().anyMatch(each -> each.file().endsWith(".java"));
        fromCanvas = 2 * uploads.size() > files.size() && idsArePersonal && namesArePersonal;
    }

    /** Empty if no site made this name. */
    public Optional<Upload> parse(String name, boolean isFolder) {
        return moodle(name).or(() -> fromCanvas && !isFolder ? canvas(name) : Optional.empty());
    }

    public static boolean isFromMoodle(String name) {
        return moodle(name).isPresent();
    }

    /** The owner of a folder or archive that a person named, perhaps with a student number first. */
    public static Identity plain(String name) {
        Matcher number = STUDENT_NUMBER.matcher(name);
        return new Identity(Site.NONE, name, number.matches() ? number.group(1) : "");
    }

    private static Optional<Upload> moodle(String name) {
        return match(MOODLE, name, Site.MOODLE);
    }

    private static Optional<Upload> canvas(String name) {
        return match(CANVAS_ANONYMOUS, name, Site.CANVAS).or(() -> match(CANVAS, name, Site.CANVAS));
    }

    private static Optional<Upload> match(Pattern pattern, String name, Site site) {
        Matcher parts = pattern.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Identity owner = new Identity(site, parts.group("name"), Objects.toString(parts.group("id"), ""));
        return Optional.of(new Upload(owner, Objects.toString(parts.group("file"), "")));
    }
}
