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
import java.util.function.Function;
import java.util.regex.Pattern;
import needle.grader.intake.FileTree;
import needle.grader.intake.Intake;
import needle.grader.intake.Submission;
import needle.grader.intake.UnreadableSubmission;
import needle.grader.lms.DownloadNames;
import needle.grader.lms.DownloadNames.Upload;
import needle.grader.lms.Identity;
import needle.grader.lms.Identity.Site;
import needle.judge.Texts;
import needle.judge.Translated;

/** Who handed in what. Submissions are known by unique names, and read only when asked for. */
final class Roster {
    private static final Pattern INSTRUCTORS_FILE = Pattern.compile("(?i).*\\.(csv|xlsx?|ya?ml|md)");
    private static final Texts TEXTS = new Texts(Roster.class);

    /** The label is what it is called in its own group. */
    private record HandIn(String label, Identity owner, boolean late, Function<String, Submission> reader) {
        /** The same for two uploads of one student. */
        List<Object> student() {
            return List.of(owner.site(), owner.label(), owner.site() == Site.NONE ? owner.group() : "");
        }

        Optional<String> hash() {
            try {
                return Optional.of(reader.apply(label).hash());
            } catch (UnreadableSubmission e) {
                return Optional.empty();
            }
        }
    }

    private record SiteFile(Upload upload, Node node) {
        FileTree files() {
            return node instanceof Node.File file
                    ? FileTree.of(List.of(file.entry().at(upload.file()))) : ((Node.Directory) node).files();
        }
    }

    private final SortedMap<String, HandIn> handIns = new TreeMap<>();
    private final Map<List<Object>, List<HandIn>> byStudent = new LinkedHashMap<>();
    private final List<String> passedOver = new ArrayList<>();
    private final List<String> repeated = new ArrayList<>();

    Roster(List<Section> sections) {
        sections.forEach(this::addSection);
        List<HandIn> all = byStudent.values().stream().flatMap(List::stream).toList();
        Map<String, Long> namesakes = all.stream().collect(groupingBy(HandIn::label, counting()));
        for (HandIn handIn : all) {
            String wanted =
                    namesakes.get(handIn.label()) > 1 ? within(handIn.owner().group(), handIn.label()) : handIn.label();
            String name = wanted;
            for (int copy = 2; name.isEmpty() || handIns.containsKey(name); copy++) {
                name = wanted + " #" + copy;
            }
            handIns.put(name, handIn);
        }
    }

    private void addSection(Section section) {
        DownloadNames names = namesOf(section.nodes());
        Map<String, List<SiteFile>> fromSite = new LinkedHashMap<>();
        List<Node> plain = new ArrayList<>();
        for (Node node : section.nodes()) {
            Optional<Upload> upload = names.parse(node.name(), node instanceof Node.Directory);
            if (upload.isPresent()) {
                fromSite.computeIfAbsent(upload.get().owner().label(), unused -> new ArrayList<>())
                        .add(new SiteFile(upload.get(), node));
            } else if (isInstructors(node)) {
                passedOver.add(within(section.group(), node.name()));
            } else {
                plain.add(node);
            }
        }
        fromSite.values().forEach(files -> addFromSite(files, section.group()));
        Map<String, Long> namesakes = plain.stream().collect(groupingBy(Node::stem, counting()));
        for (Node node : plain) {
            HandIn handIn = new HandIn(namesakes.get(node.stem()) > 1 ? node.name() : node.stem(),
                    DownloadNames.plain(personIn(node)).inGroup(section.group()), false, node::read);
            if (section.amongGroups() && handIn.hash().isEmpty()) {
                passedOver.add(within(section.group(), node.name()));
            } else {
                uploadsOf(handIn).add(handIn);
            }
        }
    }

    private static String personIn(Node node) {
        return node instanceof Node.File
                ? node.stem().replaceFirst("(?i)(\\.(java|txt|jar|html?))+$", "") : node.stem();
    }

    private void addFromSite(List<SiteFile> files, String group) {
        Identity first = files.get(0).upload().owner();
        List<String> otherIds = first.otherIds().stream()
                .filter(id -> files.stream().allMatch(file -> file.upload().owner().otherIds().contains(id))).toList();
        FileTree tree = FileTree.join(files.stream().map(SiteFile::files).toList());
        HandIn handIn = new HandIn(first.label(), new Identity(first.site(), first.name(), first.id(), group, otherIds),
                files.stream().anyMatch(file -> file.upload().late()), name -> Intake.read(name, tree));
        if (uploadsOf(handIn).stream().anyMatch(earlier -> earlier.hash().equals(handIn.hash()))) {
            repeated.add(handIn.label());
        } else {
            uploadsOf(handIn).add(handIn);
        }
    }

    private List<HandIn> uploadsOf(HandIn handIn) {
        return byStudent.computeIfAbsent(handIn.student(), unused -> new ArrayList<>());
    }

    static DownloadNames namesOf(List<Node> nodes) {
        return new DownloadNames(nodes.stream().filter(Node.File.class::isInstance)
                .filter(node -> !isInstructors(node)).map(Node::name).toList());
    }

    /** A list or a note that lies among the submissions. Any other file might be all that a student sent. */
    private static boolean isInstructors(Node node) {
        return node instanceof Node.File && INSTRUCTORS_FILE.matcher(node.name()).matches();
    }

    /** Sorted. */
    List<String> names() {
        return List.copyOf(handIns.keySet());
    }

    Identity owner(String name) {
        return handIns.get(name).owner();
    }

    boolean isLate(String name) {
        return handIns.get(name).late();
    }

    List<String> passedOver() {
        return passedOver;
    }

    /** Those whose same work is in more than one download. */
    List<String> repeated() {
        return repeated;
    }

    /** One at a time: a zip has a single position, and the memory for unpacking must not grow with the workers. */
    synchronized Submission read(String name) {
        HandIn handIn = handIns.get(name);
        Submission submission = handIn.reader().apply(name);
        List<Translated> warnings = new ArrayList<>(submission.warnings());
        for (HandIn twin : uploadsOf(handIn)) {
            if (twin != handIn && twin.hash().isEmpty()) {
                warnings.add(TEXTS.translated("unreadable-twin", within(twin.owner().group(), twin.label())));
            }
        }
        return warnings.size() == submission.warnings().size() ? submission
                : new Submission(name, submission.sources(), warnings);
    }

    private static String within(String group, String name) {
        return group.isEmpty() ? name : group + "/" + name;
    }
}
