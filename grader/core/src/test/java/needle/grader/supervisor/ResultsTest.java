package needle.grader.supervisor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import needle.grader.Graders;
import needle.grader.Sources;
import needle.grader.course.Assignment;
import needle.grader.intake.Submission;
import needle.grader.score.Grade;
import needle.grader.score.Scoring;
import needle.judge.Language;
import needle.judge.Translated;
import org.junit.jupiter.api.Test;

/** Results are kept whole, to be stored, shown in any language and used again. */
class ResultsTest {
    private static final Assignment ASSIGNMENT = Graders.assignment("naive", "kmp", "sunday");

    @Test
    void storedResultsAreShownInEachLanguageAsIfGradedInIt() throws IOException {
        Sources sources = Sources.stubs().without("Sunday").with(Sources.pathOf("Kmp"), Sources.reference().text("Kmp")
                .replace("package needle.search;", "import java.io.File;"));
        Submission submission = new Submission("sample", sources.files(), List.of(new Translated("a", "б", "文")));
        Results results = Graders.runner().run(submission, ASSIGNMENT, List.of());
        assertEquals(List.of(false, true, false), results.problems().stream().map(ProblemResult::attempted).toList());
        ObjectMapper json = new ObjectMapper();
        Results stored = json.readValue(json.writeValueAsString(results), Results.class);
        assertEquals(results, stored);
        Set<List<String>> warnings = new HashSet<>();
        for (Language language : Language.values()) {
            Assignment inLanguage = ASSIGNMENT.withLanguage(language);
            Grade direct = Graders.grade(submission, inLanguage);
            assertEquals(direct, new Scoring(inLanguage, direct.grader()).grade(submission, stored));
            assertEquals(2, direct.warnings().size());
            warnings.add(direct.warnings().subList(1, 2));
        }
        assertEquals(3, warnings.size());
    }

    @Test
    void anEarlierResultStandsOnlyIfItsSourcesAreUnchangedAndItIsFinal() {
        Results first = Graders.runner().run(Sources.reference().submission(), ASSIGNMENT, List.of());
        ProblemResult sunday = first.problem("sunday");
        ProblemResult provisional = new ProblemResult("sunday", sunday.sourceHash(), false, true, List.of(), List.of());
        Results second = Graders.runner().run(Sources.reference().withMembers("Kmp", "int more;").submission(),
                ASSIGNMENT, List.of(first.problem("naive"), first.problem("kmp"), provisional));
        assertSame(first.problem("naive"), second.problem("naive"));
        assertNotEquals(first.problem("kmp").sourceHash(), second.problem("kmp").sourceHash());
        assertEquals(sunday, second.problem("sunday"));
        assertEquals(List.of(Sources.pathOf("Sunday")), sunday.sourcePaths());
    }
}
