package needle.grader.supervisor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import needle.grader.Graders;
import needle.grader.SampleFolders;
import needle.grader.course.Assignment;
import needle.grader.intake.Folder;
import needle.grader.intake.Intake;
import needle.grader.intake.Submission;
import needle.grader.score.Grade;
import needle.grader.score.Scoring;
import needle.grader.score.TestGrade;
import needle.judge.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Students who fill the heap, and those who are graded after them on the same runner. */
class LeakingClassTest {
    @Test
    @Tag("long")
    void aLeakIsItsAuthorsLackOfMemoryAndNobodyElses() throws IOException {
        Assignment naive = Graders.assignment("naive");
        Map<String, Verdict> verdicts = new TreeMap<>();
        for (Folder.Child student : new Folder(SampleFolders.folder(getClass(), "leaking-class")).children()) {
            Submission submission = Intake.read(student.path());
            Grade inClass = Graders.grade(submission, naive);
            assertFalse(inClass.provisional(), student.name());
            verdicts.put(student.name(), inClass.problems().get(0).verdict());
            if (student.name().equals("d-leaks-slowly")) {
                assertEquals(Set.of(Verdict.MEMORY_LIMIT), inClass.problems().get(0).tests().stream()
                        .filter(TestGrade::failed).map(TestGrade::verdict).collect(Collectors.toSet()));
            } else {
                try (SubmissionRunner alone = new SubmissionRunner(Graders.COURSE, Graders.SANDBOX,
                        TimeLimits.DEFAULT)) {
                    assertEquals(new Scoring(naive, inClass.grader())
                            .grade(submission, alone.run(submission, naive, List.of())), inClass);
                }
            }
        }
        assertEquals(List.of(Verdict.ACCEPTED, Verdict.ACCEPTED, Verdict.ACCEPTED, Verdict.MEMORY_LIMIT,
                Verdict.ACCEPTED, Verdict.WRONG_ANSWER, Verdict.RUNTIME_ERROR, Verdict.TOO_SLOW),
                List.copyOf(verdicts.values()));
    }
}
