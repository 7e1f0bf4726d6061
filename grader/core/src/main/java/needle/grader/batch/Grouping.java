package needle.grader.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import needle.grader.lms.DownloadNames;
import needle.grader.lms.Identity.Site;
import needle.testkit.base.GraderFault;

/**
 * Finds the level of the students under the folders of groups, under downloads, and under a folder around it all.
 * One student's two versions look much like a group of two, so it takes more than that to split a folder.
 */
final class Grouping {
    private static final int DEEPEST = 6;
    /** Among more archives than this they are students', and opening each one twice would only cost time. */
    private static final int MOST_DOWNLOADS = 40;
    private static final long LARGEST_INNER_DOWNLOAD = 512L << 20;
    private static final int INNER_DIRECTORY_MIB = 8;

    private record Candidate(Node node, FolderSurvey contents) {
    }

    private final FolderWords words;
    private final Consumer<ClassArchive> opened;

    /** The consumer gets each archive that must stay open for as long as the sections are read. */
    Grouping(FolderWords words, Consumer<ClassArchive> opened) {
        this.words = words;
        this.opened = opened;
    }

    List<Section> sections(List<Node> top) throws IOException {
        return sections(top, "", 0);
    }

    private List<Section> sections(List<Node> nodes, String group, int depth) throws IOException {
        DownloadNames names = Roster.namesOf(nodes);
        List<Node> plain = nodes.stream()
                .filter(node -> names.parse(node.name(), node instanceof Node.Directory).isEmpty()).toList();
        List<Node> holders = plain.stream().filter(FolderSurvey::mayHoldMore).toList();
        boolean isAlone = holders.size() == 1 && plain.size() == nodes.size();
        List<Node> parts;
        if (isAlone) {
            parts = isWrapper(holders.get(0), group.isEmpty(), depth) ? holders : List.of();
        } else {
            parts = depth < DEEPEST ? groupsAmong(holders, nodes.size() - plain.size()) : List.of();
        }
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(group, nodes.stream().filter(node -> parts.stream().noneMatch(part -> part == node))
                .toList(), !parts.isEmpty() && parts.size() == holders.size() && plain.size() == nodes.size()));
        for (Node part : parts) {
            String inner = isAlone ? group : (group.isEmpty() ? "" : group + "/") + part.stem();
            sections.addAll(sections(enter(part).visible(), inner, depth + 1));
        }
        return sections;
    }

    /** Zipping or unzipping a class often puts a folder around it. A lone student's folder is not one of those. */
    private boolean isWrapper(Node only, boolean isAtTop, int depth) throws IOException {
        FolderSurvey contents = depth < DEEPEST ? look(only, isAtTop) : FolderSurvey.NOBODY;
        if (!contents.siteOwners().isEmpty() || contents.solvedTwice()
                || isAtTop && only instanceof Node.Directory && contents.people().size() > 1) {
            return true;
        }
        if (contents == FolderSurvey.NOBODY) {
            return false;
        }
        List<Node> inside = enter(only).visible().stream().filter(FolderSurvey::mayHoldMore).toList();
        return inside.size() == 1 ? isWrapper(inside.get(0), isAtTop, depth + 1) : !groupsAmong(inside, 0).isEmpty();
    }

    private List<Node> groupsAmong(List<Node> holders, int namedBySite) {
        boolean hasFewArchives = holders.stream().filter(Node.File.class::isInstance).count() <= MOST_DOWNLOADS;
        List<Candidate> all = holders.stream().map(node -> new Candidate(node, node instanceof Node.Directory
                || hasFewArchives || FolderWords.isGroup(node.stem())
                ? look(node, false) : FolderSurvey.NOBODY)).toList();
        List<Candidate> likely = all.stream().filter(each -> isLikely(each, all)).toList();
        boolean areMost = 2 * likely.size() > all.size() + namedBySite;
        List<Candidate> sure = all.stream().filter(each -> each.contents().siteOwners().size() > 1
                || each.contents().solvedTwice() && FolderWords.isGroup(each.node().stem())
                || likely.contains(each) && (areMost || each.contents().people().size() >= FolderSurvey.CROWD))
                .toList();
        return all.stream().filter(each -> sure.stream().anyMatch(group -> group == each || isLike(each, group)))
                .map(Candidate::node).toList();
    }

    /** Names that most of the neighbours have too are those of the assignment's folders, not of students. */
    private static boolean isLikely(Candidate candidate, List<Candidate> all) {
        FolderSurvey contents = candidate.contents();
        if (contents.siteOwners().stream().anyMatch(owner -> owner.site() == Site.MOODLE)) {
            return true;
        }
        return contents.solvedTwice() && contents.people().stream().anyMatch(name -> {
            long bearers = all.stream().filter(each -> each.contents().people().contains(name)).count();
            return bearers == 1 || 2 * bearers <= all.size();
        });
    }

    /** A group of one is told by the groups beside it. */
    private static boolean isLike(Candidate candidate, Candidate group) {
        if (!candidate.contents().siteOwners().isEmpty()) {
            return !group.contents().siteOwners().isEmpty();
        }
        String name = candidate.node().stem();
        String other = group.node().stem();
        return !candidate.contents().people().isEmpty() && (FolderWords.isGroup(name)
                || !name.matches("(?s).*\\d{5}.*") && name.replaceAll("\\d", "0").equals(other.replaceAll("\\d", "0")));
    }

    /** What cannot be looked into is one submission, whose reading will say what is wrong with it. */
    private FolderSurvey look(Node node, boolean mayHaveLinks) {
        try {
            if (node instanceof Node.Directory folder) {
                // Links among students are followed, so a student's own links must not get there.
                return folder.hasLinks() && !mayHaveLinks ? FolderSurvey.NOBODY : FolderSurvey.of(folder, words);
            }
            Node.File file = (Node.File) node;
            if (file.entry().unpackedSize() > LARGEST_INNER_DOWNLOAD || !isWorthUnpacking(file)) {
                return FolderSurvey.NOBODY;
            }
            try (ClassArchive archive = ClassArchive.open(file, INNER_DIRECTORY_MIB)) {
                return FolderSurvey.of(unwrapped(archive.folder()), words);
            }
        } catch (GraderFault e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            return FolderSurvey.NOBODY;
        }
    }

    /** A class may take gigabytes, so what may be a student's must first keep to the limits of a submission. */
    private static boolean isWorthUnpacking(Node.File file) {
        return !ClassArchive.needsUnpacking(file) || FolderWords.isGroup(file.stem())
                || file.read(file.name()).sources().size() > 1;
    }

    private Node.Directory enter(Node node) throws IOException {
        if (node instanceof Node.Directory folder) {
            return folder;
        }
        ClassArchive archive = ClassArchive.open((Node.File) node, INNER_DIRECTORY_MIB);
        opened.accept(archive);
        return unwrapped(archive.folder());
    }

    /** An archive made from a folder has that folder inside. */
    private static Node.Directory unwrapped(Node.Directory archive) throws IOException {
        List<Node> inside = archive.visible();
        return inside.size() == 1 && inside.get(0) instanceof Node.Directory only
                && only.name().equals(archive.name()) ? only : archive;
    }
}
