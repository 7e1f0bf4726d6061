package needle.grader.server;

import static needle.grader.server.SampleUploads.file;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import needle.grader.course.Assignment;
import needle.grader.course.AssignmentFile;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.intake.Intake;
import needle.grader.intake.Submission;
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;
import needle.grader.score.Scoring;
import needle.grader.server.rules.UploadFile;
import needle.grader.supervisor.Isolation;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.SubmissionRunner;
import needle.grader.supervisor.TimeLimits;
import needle.testkit.base.SourceFile;
import org.apache.commons.io.FilenameUtils;

/**
 * Uploads of one problem each, with the grade that {@code needle grade} gives them. Of every ten for a problem, six are
 * the reference, three have a slip in it, and one loops for ever.
 */
final class Mix {
    private static final List<List<String>> SLIPS = List.of(List.of(" <= ", " < "), List.of(" + 1", " + 2"),
            List.of(" - 1", " - 2"), List.of(" == ", " != "), List.of(" < ", " <= "));
    private static final ObjectMapper JSON = new ObjectMapper();

    private final List<List<Sample>> byProblem = new ArrayList<>();

    /** An upload and its grade. */
    record Sample(List<UploadFile> files, JsonNode grade) {
        /** All but the name of the submission must be equal. */
        boolean matches(JsonNode given) {
            return given.isObject() && grade.equals(given.<ObjectNode>deepCopy().without("submission"));
        }
    }

    /** Takes the course's first few problems. */
    Mix(int problems) {
        Course course = Course.load(Kit.installed());
        Assignment assignment = AssignmentFile.read(AssignmentFile.parse("week", Cohort.ASSIGNMENT, course), course);
        Sandbox sandbox = Sandbox.choose(Isolation.AUTO, notice -> { });
        Scoring scoring = new Scoring(assignment,
                new Grade.Environment(Kit.version(), Runtime.version().feature(), sandbox.isolation().toString()));
        List<SourceFile> reference = Intake.read(course.kit().referenceSources()).sources();
        try (SubmissionRunner runner = new SubmissionRunner(course, sandbox, TimeLimits.DEFAULT)) {
            for (Problem problem : course.problems().stream().limit(problems).toList()) {
                String right = reference.stream().filter(file -> file.path().equals(problem.source())).findFirst()
                        .orElseThrow().text();
                byProblem.add(samples(problem, right, text -> {
                    String name = FilenameUtils.getName(problem.source());
                    Submission submission = new Submission("", List.of(new SourceFile(name, text)));
                    return new Sample(List.of(file(name, text)),
                            json(scoring.grade(submission, runner.run(submission, assignment, List.of()))));
                }));
            }
        }
    }

    Sample sample(int number) {
        return byProblem.get(number % byProblem.size()).get(number / byProblem.size() % 10);
    }

    Sample right(int number) {
        return byProblem.get(number % byProblem.size()).get(0);
    }

    private static List<Sample> samples(Problem problem, String reference, Function<String, Sample> grade) {
        Sample right = grade.apply(reference);
        assertEquals(10, right.grade().get("score").asInt(), problem.id());
        int code = reference.indexOf("public final class");
        Sample wrong = SLIPS.stream().map(slip -> reference.substring(0, code)
                        + reference.substring(code).replace(slip.get(0), slip.get(1))).map(grade)
                .filter(each -> each.grade().findValuesAsText("verdict").contains("wrong-answer")).findFirst()
                .orElseThrow(() -> new AssertionError("No slip gives a wrong answer in " + problem.id()));
        Sample endless = grade.apply(reference.replaceAll("(public (static )?\\S+ \\w+\\([^{]*\\{)",
                "$1\n        while (Boolean.TRUE) {\n            continue;\n        }"));
        assertTrue(endless.grade().findValuesAsText("verdict").contains("too-slow"), problem.id());
        return List.of(right, wrong, right, endless, right, wrong, right, right, wrong, right);
    }

    private static JsonNode json(Grade grade) {
        try {
            return ((ObjectNode) JSON.readTree(JsonReport.render(grade))).without("submission");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
