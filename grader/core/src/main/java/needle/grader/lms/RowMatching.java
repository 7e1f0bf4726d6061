package needle.grader.lms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.lms.Identity.Site;

/** Finds a submission's rows in a worksheet. In doubt it finds none: a grade must never go to someone else. */
final class RowMatching {
    /** The download and the sheet need not be in one language. */
    private static final List<String> ANONYMOUS = List.of("participant", "участник", "参与人", "参与者");

    private final SheetLayout layout;
    private final Map<String, List<StudentRow>> byId = new HashMap<>();
    private final Map<String, List<StudentRow>> byTeam = new HashMap<>();
    private final FileNameMatching fileNames;
    private final RosterMatching roster;

    /** Takes everyone who may be asked for, and all whom they could be mistaken for. */
    RowMatching(SheetLayout layout, List<Identity> everyone) {
        this.layout = layout;
        Map<Site, List<Identity>> bySite = everyone.stream().distinct().collect(Collectors.groupingBy(Identity::site));
        fileNames = new FileNameMatching(layout.students(), bySite.getOrDefault(Site.NONE, List.of()));
        roster = new RosterMatching(layout.students(), bySite.getOrDefault(Site.ROSTER, List.of()));
        for (StudentRow student : layout.students()) {
            index(byId, student.id(), student);
            index(byTeam, PersonNames.letters(student.team()), student);
        }
    }

    /** One row, or one for each member of a team, or none. */
    List<StudentRow> of(Identity owner) {
        return switch (owner.site()) {
            case NONE -> fileNames.of(owner.name());
            case ROSTER -> roster.of(owner);
            case CANVAS -> layout.site() == Site.CANVAS ? inCanvas(owner) : List.of();
            case MOODLE -> layout.site() == Site.MOODLE ? inMoodle(owner) : List.of();
        };
    }

    /** Whether a Canvas file bears this student's name, and not a group's. */
    static boolean isNamedAfter(Identity owner, StudentRow student) {
        return PersonNames.same(owner.name().replaceAll("\\d", ""), student.name().replaceAll("\\d", ""));
    }

    /** Where a file's name has several readings, only the student's name can overrule the likeliest. */
    private List<StudentRow> inCanvas(Identity owner) {
        List<StudentRow> likeliest = numbered(owner.id());
        List<StudentRow> others = owner.otherIds().stream().flatMap(id -> numbered(id).stream()).toList();
        List<StudentRow> named = Stream.concat(likeliest.stream(), others.stream()).distinct()
                .filter(student -> isNamedAfter(owner, student)).toList();
        if (named.size() == 1) {
            return named;
        }
        return others.stream().allMatch(other -> owner.name().contains("_" + other.id())) ? likeliest : List.of();
    }

    /** The number in the name of a team is the group's, which some participant may have too. */
    private List<StudentRow> inMoodle(Identity owner) {
        List<StudentRow> person = numbered(owner.id()).stream().filter(student -> bears(owner, student)).toList();
        if (!byTeam.containsKey(PersonNames.letters(owner.name())) || layout.teamsAreGuessed() && !person.isEmpty()) {
            return person;
        }
        List<StudentRow> team = ofTeam(owner.name());
        return team.containsAll(person) ? team : List.of();
    }

    private boolean bears(Identity owner, StudentRow student) {
        String name = owner.name();
        // Older releases put the group's name and a hyphen before the student's.
        boolean isOwn = IntStream.range(0, name.length()).filter(i -> i == 0 || name.charAt(i - 1) == '-')
                .mapToObj(name::substring)
                .anyMatch(rest -> PersonNames.same(rest, student.name()) || isAnonymous(rest, student));
        // A site may show a middle name in one place only. Among teams such likeness proves nothing.
        return isOwn || student.team().isEmpty() && !student.name().isEmpty()
                && PersonNames.mentions(name, student.name());
    }

    private boolean isAnonymous(String name, StudentRow student) {
        String letters = PersonNames.letters(name);
        return Stream.concat(ANONYMOUS.stream(), Stream.of(PersonNames.letters(layout.anonymousWord())))
                .anyMatch(word -> letters.equals(word) || letters.matches(word + student.id() + "\\D*"));
    }

    /** Teams 1.11 and 11.1 have the same letters, and teams A+ and A- even the same words. */
    private List<StudentRow> ofTeam(String name) {
        List<StudentRow> alike = byTeam.get(PersonNames.letters(name));
        List<StudentRow> exact = alike.stream()
                .filter(student -> PersonNames.words(student.team()).equals(PersonNames.words(name))).toList();
        List<StudentRow> found = exact.isEmpty() ? alike : exact;
        return found.stream().map(StudentRow::team).distinct().count() == 1 ? found : List.of();
    }

    private List<StudentRow> numbered(String id) {
        return byId.getOrDefault(id, List.of());
    }

    static void index(Map<String, List<StudentRow>> index, String key, StudentRow student) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, unused -> new ArrayList<>()).add(student);
        }
    }
}
