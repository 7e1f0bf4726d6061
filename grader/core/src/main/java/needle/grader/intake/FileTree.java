package needle.grader.intake;

import java.io.IOException;
import java.util.List;

/** The files of a folder or an archive, at any depth. */
public interface FileTree {
    /** Takes one file, whose content may be readable only during the call. */
    interface Visitor {
        void visit(Entry entry) throws IOException;
    }

    void walk(Visitor visitor) throws IOException;

    static FileTree join(List<FileTree> trees) {
        return visitor -> {
            for (FileTree tree : trees) {
                tree.walk(visitor);
            }
        };
    }

    static FileTree of(List<Entry> entries) {
        return visitor -> {
            for (Entry entry : entries) {
                visitor.visit(entry);
            }
        };
    }
}
