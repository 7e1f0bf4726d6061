package needle.grader.compile;

import java.util.List;
import needle.judge.Failure;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;

/** What came of compiling one problem's class. */
public sealed interface Build {
    /**
     * The class and all that it needs.
     *
     * @param ownFiles its source and its helpers', but not those of other problems
     */
    record Compiled(List<ClassFile> classes, List<SourceFile> neededFiles, List<SourceFile> ownFiles)
            implements Build {
    }

    /** The class is absent or does not compile. */
    record Failed(Failure failure) implements Build {
    }
}
