package needle.grader.batch;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import needle.grader.intake.Archive;
import needle.grader.intake.Role;
import needle.grader.intake.UnreadableSubmission;
import needle.grader.lms.DownloadNames;
import needle.grader.lms.Identity;

/**
 * What a look into a folder or archive shows of whether it holds students.
 *
 * @param siteOwners those whose files a course site has named
 * @param people the names inside that may be students'
 * @param solvedTwice whether two of those have a file for the same problem, as the parts of one project do not
 */
record FolderSurvey(Set<Identity> siteOwners, Set<String> people, boolean solvedTwice) {
    static final FolderSurvey NOBODY = new FolderSurvey(Set.of(), Set.of(), false);
    /** More versions of a project than a student keeps. */
    static final int CROWD = 4;

    private static final Set<String> PROJECT = Set.of("src", "pom.xml", "needle", "build.gradle");

    static FolderSurvey of(Node.Directory folder, FolderWords words) throws IOException {
        List<Node> inside = folder.visible();
        DownloadNames names = Roster.namesOf(inside);
        Set<Identity> owners = inside.stream()
                .flatMap(node -> names.parse(node.name(), node instanceof Node.Directory).stream())
                .map(DownloadNames.Upload::owner).filter(owner -> words.mayBePerson(owner.name()))
                .map(owner -> new Identity(owner.site(), owner.name(), owner.id())).collect(Collectors.toSet());
        if (!owners.isEmpty()) {
            return new FolderSurvey(owners, Set.of(), false);
        }
        List<Node> people =
                inside.stream().filter(node -> mayHoldMore(node) && words.mayBePerson(node.stem())).toList();
        Set<String> distinct = people.stream().map(node -> FolderWords.original(node.stem()))
                .collect(Collectors.toSet());
        boolean hasOwnSources = inside.stream().anyMatch(node -> Role.of(node.name()) == Role.SOURCE);
        if (inside.stream().map(Node::name).anyMatch(PROJECT::contains) || hasOwnSources && distinct.size() < CROWD) {
            return NOBODY;
        }
        return new FolderSurvey(owners, distinct, distinct.size() > 1 && isSolvedTwice(people, words));
    }

    static boolean mayHoldMore(Node node) {
        // A document may be a zip too, so only a file without an ending is told by its content.
        return !(node instanceof Node.File file) || !file.stem().equals(file.name())
                || !file.name().contains(".") && Archive.is(file.entry());
    }

    private static boolean isSolvedTwice(List<Node> people, FolderWords words) {
        Set<String> solved = new HashSet<>();
        return people.stream().flatMap(person -> problemsIn(person, words, 2).stream())
                .anyMatch(problem -> !solved.add(problem));
    }

    /** A whole group may be past the limits of one submission, so then its members are asked. */
    private static Set<String> problemsIn(Node node, FolderWords words, int levels) {
        try {
            return words.problemsIn(node.read(node.name()));
        } catch (UnreadableSubmission tooLarge) {
            try {
                return levels > 0 && node instanceof Node.Directory folder && !folder.hasLinks()
                        ? folder.visible().stream().limit(CROWD)
                                .flatMap(child -> problemsIn(child, words, levels - 1).stream())
                                .collect(Collectors.toSet())
                        : Set.of();
            } catch (IOException e) {
                // Whoever it belongs to is told when it is read for grading.
                return Set.of();
            }
        }
    }
}
