package needle.grader.batch;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import needle.grader.intake.FileTree;
import needle.grader.intake.Intake;
import needle.grader.intake.Role;
import needle.grader.intake.Submission;
import needle.grader.lms.DownloadNames;
import needle.grader.lms.Identity;

/** Who handed in what. Submissions are known by unique names, and read only when asked for. */
final class Roster {
    private static final Pattern INSTRUCTORS_FILE = Pattern.compile("(?i).*\\.(csv|xlsx?|ya?ml|md)");

    private interface Reader {
        Submission read(String name);
    }

    private record HandIn(Identity owner, Reader reader) {
    }

    private final SortedMap<String, HandIn> handIns = new TreeMap<>();
    private final List<String> passedOver = new ArrayList<>();

    Roster(List<Node> nodes) {
        DownloadNames names = namesOf(nodes);
        Map<Identity, List<FileTree>> fromSite = new LinkedHashMap<>();
        List<Node> plain = new ArrayList<>();
        for (Node node : nodes) {
            Optional<DownloadNames.Upload> upload = names.parse(node.name(), node instanceof Node.Directory);
            if (upload.isPresent()) {
                fromSite.computeIfAbsent(upload.get().owner(), unused -> new ArrayList<>())
                        .add(filesOf(node, upload.get().file()));
            } else if (isInstructors(node)) {
                passedOver.add(node.name());
            } else {
                plain.add(node);
            }
        }
        fromSite.forEach((owner, trees) ->
                add(owner.label(), owner, name -> Intake.read(name, FileTree.join(trees))));
        Map<String, Long> namesakes = plain.stream().collect(groupingBy(Roster::shortName, counting()));
        for (Node node : plain) {
            add(namesakes.get(shortName(node)) > 1 ? node.name() : shortName(node),
                    DownloadNames.plain(shortName(node)), name -> node instanceof Node.File file
                            ? Intake.read(name, file.entry())
                            : Intake.read(name, ((Node.Directory) node).files()));
        }
    }

    static DownloadNames namesOf(List<Node> nodes) {
        return new DownloadNames(nodes.stream().filter(Node.File.class::isInstance)
                .filter(node -> !isInstructors(node)).map(Node::name).toList());
    }

    /** A list or a note that lies among the submissions. Any other file might be all that a student sent. */
    static boolean isInstructors(Node node) {
        return node instanceof Node.File && INSTRUCTORS_FILE.matcher(node.name()).matches();
    }

    /** Sorted. */
    List<String> names() {
        return List.copyOf(handIns.keySet());
    }

    Identity owner(String name) {
        return handIns.get(name).owner();
    }

    List<String> passedOver() {
        return passedOver;
    }

    /** One at a time: a zip has a single position, and the memory for unpacking must not grow with the workers. */
    synchronized Submission read(String name) {
        return handIns.get(name).reader().read(name);
    }

    private void add(String wanted, Identity owner, Reader reader) {
        String name = wanted;
        for (int copy = 2; name.isEmpty() || handIns.containsKey(name); copy++) {
            name = wanted + " #" + copy;
        }
        handIns.put(name, new HandIn(owner, reader));
    }

    private static FileTree filesOf(Node node, String ownName) {
        return node instanceof Node.File file
                ? FileTree.of(List.of(file.entry().at(ownName))) : ((Node.Directory) node).files();
    }

    private static String shortName(Node node) {
        return node instanceof Node.File ? Role.withoutArchiveEnding(node.name()) : node.name();
    }
}
