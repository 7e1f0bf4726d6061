package needle.grader.intake;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import needle.grader.base.FileNames;

/** A folder on disk. It is walked in the order of names, and never left through a link. */
public record Folder(Path root) implements FileTree {
    /** A file or folder, and its decoded name. */
    public record Child(String name, Path path) {
    }

    /** What lies directly in the folder, sorted by name. */
    public List<Child> children() throws IOException {
        List<Child> children = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(root)) {
            paths.forEach(path -> children.add(new Child(FileNames.of(path), path)));
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        children.sort(Comparator.comparing(Child::name).thenComparing(Child::path));
        return children;
    }

    @Override
    public void walk(Visitor visitor) throws IOException {
        walk("", root.toRealPath(), visitor);
    }

    private void walk(String prefix, Path top, Visitor visitor) throws IOException {
        for (Child child : children()) {
            if (Role.isLitter(child.name()) && !PassedOver.isSubstitute(child.name())) {
                continue;
            }
            // Some unzip tools leave a Windows path as one file name.
            String path = prefix + child.name().replace('\\', '/');
            BasicFileAttributes file =
                    Files.readAttributes(child.path(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (file.isSymbolicLink()) {
                visitLink(path, child.path(), top, visitor);
            } else if (file.isDirectory()) {
                new Folder(child.path()).walk(path + "/", top, visitor);
            } else if (file.isRegularFile()) {
                visitor.visit(Entry.onDisk(path, child.path()));
            }
        }
    }

    /** A link to a folder inside needs no visit: the walk gets there anyway. */
    private static void visitLink(String path, Path link, Path top, Visitor visitor) throws IOException {
        if (!Files.exists(link) || !link.toRealPath().startsWith(top)) {
            visitor.visit(Entry.linkLeadingOut(path));
        } else if (Files.isRegularFile(link)) {
            visitor.visit(Entry.onDisk(path, link));
        }
    }
}
