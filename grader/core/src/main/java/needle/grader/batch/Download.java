package needle.grader.batch;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import needle.grader.base.InputException;
import needle.grader.intake.Entry;
import needle.grader.intake.Role;
import needle.grader.intake.Zip;
import needle.grader.lms.DownloadNames;
import org.apache.commons.io.IOUtils;

/** The folder or zip that holds a class's submissions. */
final class Download implements AutoCloseable {
    /** Enough for about 150,000 files, whose list then takes half of a 256 MiB heap. */
    private static final int ZIP_DIRECTORY_MIB = 24;

    private final Path path;
    private SeekableByteChannel zip;

    Download(Path path) {
        this.path = path;
    }

    /** What lies at the level of the students. It can be read until this is closed. */
    List<Node> open() {
        if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
            throw new InputException("There is no folder or zip " + path + ". Check the path.");
        }
        try {
            List<Node> top = visible(Files.isDirectory(path) ? new Node.OnDisk("", path) : openZip());
            List<Node> students = unwrapped(top);
            if (has(students, "pom.xml") && has(students, "src")) {
                throw new InputException(path + " is one project, not a class. Use 'needle grade', or give the folder "
                        + "that holds a folder or archive for each student.");
            }
            return students;
        } catch (IOException e) {
            throw new InputException(path + " cannot be read. Check its permissions.", e);
        }
    }

    private Node.Directory openZip() throws IOException {
        zip = Files.newByteChannel(path);
        List<Entry> entries = new ArrayList<>();
        try {
            new Zip(zip, ZIP_DIRECTORY_MIB).walk(entries::add);
        } catch (FileSystemException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(path + (Zip.hasTooManyFiles(e)
                    ? " holds too many files: their list exceeds the limit of " + ZIP_DIRECTORY_MIB + " MiB."
                    : " is not a zip, or is damaged or incomplete. Download it again if need be.")
                    + " An archive that you unpack yourself can be given as a folder.", e);
        }
        return new Node.Zipped("", 0, entries);
    }

    /** Zipping or unzipping a class often puts a folder around it. A lone student's folder is not one of those. */
    private static List<Node> unwrapped(List<Node> nodes) throws IOException {
        List<Node> candidates = nodes.stream().filter(node -> !Roster.isInstructors(node)).toList();
        if (candidates.size() != 1 || !(candidates.get(0) instanceof Node.Directory only)
                || DownloadNames.isFromMoodle(only.name())) {
            return nodes;
        }
        List<Node> inside = visible(only);
        DownloadNames names = Roster.namesOf(inside);
        if (inside.stream().anyMatch(node -> names.parse(node.name(), node instanceof Node.Directory).isPresent())) {
            return inside;
        }
        if (has(inside, "src") || inside.stream().anyMatch(node -> Role.of(node.name()) == Role.SOURCE)
                || has(inside, "needle")) {
            return nodes;
        }
        List<Node> deeper = unwrapped(inside);
        return deeper != inside || inside.stream().filter(node -> !Roster.isInstructors(node)).count() > 1
                ? deeper : nodes;
    }

    private static List<Node> visible(Node.Directory folder) throws IOException {
        return folder.children().stream().filter(node -> !Role.isLitter(node.name())
                || DownloadNames.isFromMoodle(node.name()) && !node.name().startsWith("._")).toList();
    }

    private static boolean has(List<Node> nodes, String name) {
        return nodes.stream().anyMatch(node -> node.name().equals(name));
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(zip);
    }
}
