package needle.grader.lms;

import java.util.List;
import needle.grader.lms.Identity.Site;

/** Chooses among several uploads that belong in one row. */
public final class Twins {
    private Twins() {
    }

    /** The unreadable ones give way, and those with one score count as one. More than one means no grade. */
    public static List<Mark> counted(List<Mark> claims) {
        List<Mark> readable = claims.stream().filter(mark -> !mark.unreadable()).toList();
        if (readable.isEmpty() || readable.stream().anyMatch(mark -> mark.score() == null)
                || mayBeNamesakes(claims.stream().map(Mark::owner).toList())) {
            return claims;
        }
        return readable.stream().allMatch(mark -> mark.score().compareTo(readable.get(0).score()) == 0)
                ? readable.subList(0, 1) : readable;
    }

    /** Two numbers from one source are two people, and so may be folders without a number in two groups. */
    private static boolean mayBeNamesakes(List<Identity> owners) {
        return owners.stream().anyMatch(one -> owners.stream().anyMatch(other -> {
            boolean areNumbered = !one.id().isEmpty() && !other.id().isEmpty();
            if (one.site() == other.site() && areNumbered) {
                return !one.id().equals(other.id());
            }
            return one.site() == Site.NONE && !one.group().isEmpty() && !other.group().isEmpty()
                    && !one.group().equals(other.group());
        }));
    }
}
