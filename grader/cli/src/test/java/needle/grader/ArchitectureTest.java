package needle.grader;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Maven keeps the modules apart. This keeps the packages inside them in order. */
class ArchitectureTest {
    /** The path of a submission, then what is built on it. */
    private static final List<String> STAGES = List.of("protocol", "base", "course", "intake", "supervisor", "score",
            "report", "lms", "batch", "statement", "handout", "project", "check", "pack", "server", "cli");

    private static final JavaClasses GRADER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("needle.grader");

    @Test
    void everyPackageIsAStage() {
        assertEquals(List.of(), GRADER.stream().map(type -> type.getPackageName().split("\\.")[2]).distinct()
                .filter(name -> !STAGES.contains(name)).toList());
    }

    @Test
    void noStageDependsOnALaterOne() {
        requireOrder(STAGES);
    }

    @Test
    void theJudgesPackagesDependOneWay() {
        requireOrder(Stream.of("rules", "store", "log", "scores", "view", "queue", "web", "people", "assignments",
                "workbench", "marking", "operations").map(name -> "server." + name).toList());
    }

    @Test
    void onlyTheWorkerParsesOrLoadsStudentCode() {
        noClasses().should().dependOnClassesThat()
                .haveNameMatching(".*\\.(SubmissionCompiler|StyleChecker|ProblemRun|Guard|SubmissionLoader)")
                .check(GRADER);
    }

    private static void requireOrder(List<String> names) {
        for (int i = 0; i < names.size() - 1; i++) {
            noClasses().that().resideInAnyPackage(packages(names.subList(i, i + 1)))
                    .should().dependOnClassesThat().resideInAnyPackage(packages(names.subList(i + 1, names.size())))
                    .check(GRADER);
        }
    }

    private static String[] packages(List<String> stages) {
        return stages.stream().map(stage -> "needle.grader." + stage + "..").toArray(String[]::new);
    }
}
