package needle.grader.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import needle.grader.intake.Entry;
import needle.grader.intake.FileTree;
import needle.grader.intake.Folder;
import needle.grader.intake.Intake;
import needle.grader.intake.Role;
import needle.grader.intake.Submission;
import needle.grader.lms.DownloadNames;

/** A file or folder near the top of the download, whether that is on disk or in an archive. */
sealed interface Node {
    String name();

    /** The name without an archive's ending. */
    default String stem() {
        return name();
    }

    /** As one student's work. */
    Submission read(String submission);

    /** A file. */
    record File(String name, Entry entry) implements Node {
        @Override
        public String stem() {
            return Role.withoutArchiveEnding(name);
        }

        @Override
        public Submission read(String submission) {
            return Intake.read(submission, entry);
        }
    }

    /** A folder. */
    sealed interface Directory extends Node {
        List<Node> children() throws IOException;

        FileTree files();

        /** The children that a person or a course site put there. */
        default List<Node> visible() throws IOException {
            return children().stream().filter(node -> !Role.isLitter(node.name())
                    || DownloadNames.isFromMoodle(node.name()) && !node.name().startsWith("._")).toList();
        }

        default boolean hasLinks() throws IOException {
            return false;
        }

        @Override
        default Submission read(String submission) {
            return Intake.read(submission, files());
        }
    }

    /** Links at this level are the instructor's own, so they are followed. */
    record OnDisk(String name, Path path) implements Directory {
        @Override
        public List<Node> children() throws IOException {
            return new Folder(path).children().stream().<Node>map(child -> {
                if (Files.isRegularFile(child.path())) {
                    return new File(child.name(), Entry.onDisk(child.name(), child.path()));
                }
                return new OnDisk(child.name(), child.path());
            }).toList();
        }

        @Override
        public FileTree files() {
            return new Folder(path);
        }

        @Override
        public boolean hasLinks() throws IOException {
            return new Folder(path).children().stream().anyMatch(child -> Files.isSymbolicLink(child.path()));
        }
    }

    /** The entries whose paths start with the same {@code depth} names. */
    record Archived(String name, int depth, List<Entry> entries) implements Directory {
        @Override
        public List<Node> children() {
            List<Node> children = new ArrayList<>();
            Map<String, List<Entry>> folders = new TreeMap<>();
            for (Entry entry : entries) {
                List<String> parts = below(entry);
                if (parts.size() == 1 && !entry.isFolder()) {
                    children.add(new File(parts.get(0), entry.at(parts.get(0))));
                } else if (!parts.isEmpty()) {
                    folders.computeIfAbsent(parts.get(0), unused -> new ArrayList<>()).add(entry);
                }
            }
            folders.forEach((folder, inside) -> children.add(new Archived(folder, depth + 1, inside)));
            return children;
        }

        @Override
        public FileTree files() {
            return visitor -> {
                for (Entry entry : entries) {
                    if (!entry.isFolder()) {
                        visitor.visit(entry.at((name.equals("..") ? "../" : "") + String.join("/", below(entry))));
                    }
                }
            };
        }

        private List<String> below(Entry entry) {
            List<String> parts = Role.parts(entry.path());
            return parts.subList(depth, parts.size());
        }
    }
}
