package needle.grader;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The path of a submission, then what is built on it. */
    private static final List<String> STAGES = List.of("base", "course", "intake", "compile", "style", "guard", "run",
            "worker", "supervisor", "score", "report", "lms", "batch", "statement", "handout", "check", "pack", "cli");
    private static final JavaClasses GRADER =
            new ClassFileImporter().withImportOption(new ImportOption.DoNotIncludeTests())
                    .importPackages("needle.grader");

    @Test
    void everyPackageIsAStage() {
        assertEquals(Set.copyOf(STAGES),
                GRADER.stream().map(type -> type.getPackageName().split("\\.")[2]).collect(Collectors.toSet()));
    }

    @Test
    void noStageDependsOnALaterOne() {
        for (int i = 0; i < STAGES.size() - 1; i++) {
            noClasses().that().resideInAnyPackage(packages(STAGES.subList(i, i + 1)))
                    .should().dependOnClassesThat().resideInAnyPackage(packages(STAGES.subList(i + 1, STAGES.size())))
                    .check(GRADER);
        }
    }

    @Test
    void onlyTheWorkerParsesOrLoadsStudentCode() {
        noClasses().that().resideInAnyPackage(packages(STAGES.subList(STAGES.indexOf("supervisor"), STAGES.size())))
                .should().dependOnClassesThat()
                .haveNameMatching(".*\\.(SubmissionCompiler|StyleChecker|ProblemRunner|SubmissionLoader)")
                .check(GRADER);
    }

    private static String[] packages(List<String> stages) {
        return stages.stream().map(stage -> "needle.grader." + stage + "..").toArray(String[]::new);
    }
}
