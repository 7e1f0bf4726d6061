package needle.grader.compile;

import java.util.List;
import needle.judge.Failure;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;
import needle.testkit.style.Violation;

/** What came of compiling one problem's class. */
public sealed interface Build {
    /**
     * The class and all that it needs.
     *
     * @param ownFiles its source and its helpers', but not those of other problems
     */
    record Compiled(List<ClassFile> classes, List<SourceFile> neededFiles, List<OwnFile> ownFiles) implements Build {
    }

    /** The class is absent or does not compile. */
    record Failed(Failure failure) implements Build {
    }

    /**
     * A file whose style counts for the problem.
     *
     * @param inProject the file under the name that it has in a Maven project, which course sites do not keep
     * @param checkable false if the problem's files are too large for Checkstyle
     * @param unresolvedImports findings that stand unless Checkstyle makes its own on those lines
     */
    record OwnFile(String path, SourceFile inProject, boolean checkable, List<Violation> unresolvedImports) {
    }
}
