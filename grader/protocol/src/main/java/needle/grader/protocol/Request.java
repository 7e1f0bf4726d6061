package needle.grader.protocol;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import needle.testkit.base.SourceFile;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.ProblemSpec;
import needle.testkit.run.RunSettings;

/** What the supervisor sends: one setup, then any number of plans and jobs, for any assignment of that course. */
public sealed interface Request extends Serializable {
    /**
     * The course.
     *
     * @param suiteClasses the folder of the compiled suites and their support code
     * @param referenceClasses the folder of the compiled reference
     * @param givenSources paths under the source root of the types that students use but do not write
     * @param testLibraries a folder of jars, which need not exist
     * @param styleRules Checkstyle's XML
     * @param template the folder of the students' project, which holds the files that those rules name
     */
    record Setup(String suiteClasses, String referenceClasses, List<ProblemSpec> problems, List<String> givenSources,
            String styleRules, String template, String testLibraries) implements Request {
    }

    /** Asks which tests a problem has. */
    record Plan(String problem) implements Request {
    }

    /** Asks what the reference does in every test of a problem's suites. */
    record Measure(String problem) implements Request {
    }

    /** Asks for the reference at work on the statement's example. */
    record Example(String problem) implements Request {
    }

    /** Asks for a student's code and the reference at work on an input of the student's. No test is run. */
    record Comparison(String problem, List<SourceFile> sources, int javaRelease, List<String> values)
            implements Request {
    }

    /**
     * One submission, or what is left of it after a worker was lost. The seed travels here, in the settings, because a
     * command line is visible to other users.
     *
     * @param uncompilable paths of files on which javac has hung or crashed
     * @param unstylable the same for Checkstyle
     * @param tests those still to run, in the order of the plan
     * @param knownHashes a problem whose sources have one of these hashes is not run
     */
    record Job(List<SourceFile> sources, Set<String> uncompilable, Set<String> unstylable, List<PlannedTest> tests,
            Set<String> knownHashes, RunSettings settings, int javaRelease) implements Request {
    }
}
