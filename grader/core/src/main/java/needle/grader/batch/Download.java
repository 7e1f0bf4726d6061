package needle.grader.batch;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import needle.grader.base.InputException;
import needle.grader.course.Problem;
import needle.grader.intake.Entry;
import needle.grader.intake.Zip;
import needle.testkit.base.GraderFault;

/** The folder or archive that holds a class's submissions. */
final class Download implements AutoCloseable {
    /** Enough for about 150,000 files, whose list then takes half of a 256 MiB heap. */
    private static final int ZIP_DIRECTORY_MIB = 24;

    private final Path path;
    private final List<ClassArchive> archives = new ArrayList<>();

    Download(Path path) {
        this.path = path;
    }

    /** What lies at the level of the students. It can be read until this is closed. */
    List<Section> open(List<Problem> problems) {
        if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
            throw new InputException("There is no folder or archive " + path + ". Check the path.");
        }
        try {
            List<Node> top = (Files.isDirectory(path) ? new Node.OnDisk("", path) : openArchive()).visible();
            if (top.stream().map(Node::name).toList().containsAll(List.of("pom.xml", "src"))) {
                throw new InputException(path + " is one project, not a class. Use 'needle grade', or give the folder "
                        + "that holds a folder or archive for each student.");
            }
            return new Grouping(new FolderWords(problems), archives::add).sections(top);
        } catch (IOException e) {
            throw new InputException(path + " cannot be read. Check its permissions.", e);
        }
    }

    private Node.Directory openArchive() throws IOException {
        try {
            archives.add(ClassArchive.open(new Node.File("", Entry.onDisk(path.toString(), path)),
                    ZIP_DIRECTORY_MIB));
            return archives.get(0).folder();
        } catch (FileSystemException | InputException | GraderFault e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(path + (Zip.hasTooManyFiles(e)
                    ? " holds too many files: their list exceeds the limit of " + ZIP_DIRECTORY_MIB + " MiB."
                    : " is not a zip or another archive, or is damaged or incomplete. Download it again if need be.")
                    + " An archive that you unpack yourself can be given as a folder.", e);
        }
    }

    @Override
    public void close() {
        archives.forEach(ClassArchive::close);
    }
}
