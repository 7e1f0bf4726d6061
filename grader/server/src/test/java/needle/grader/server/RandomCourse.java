package needle.grader.server;

import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static needle.grader.server.SampleUploads.file;
import static needle.grader.server.SampleUploads.textOf;
import static needle.grader.server.SampleUploads.version;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import needle.grader.Sources;
import needle.grader.course.Assignment;
import needle.grader.intake.Submission;
import needle.grader.server.CourseModel.Sent;
import needle.grader.server.assignments.Assignments;
import needle.grader.server.marking.Adjustments;
import needle.grader.server.marking.Extensions;
import needle.grader.server.marking.Rejudges;
import needle.grader.server.people.Enrolment;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.ScoreMove;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.scores.Caller;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Outcome;
import needle.grader.server.scores.Totals;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.judge.Verdict;
import needle.testkit.base.SourceFile;

/** Random actions of staff and students, done to a judge and to {@link CourseModel} alike. */
final class RandomCourse {
    private static final List<String> LOGINS = List.of("first", "second", "third");
    private static final List<UploadFile> PASSING = List.of(RIGHT.get(0), version(2, RIGHT).get(0));
    private static final List<UploadFile> FAILING =
            List.of(SKIPS_LAST_WINDOW.get(0), version(2, SKIPS_LAST_WINDOW).get(0));
    private static final UploadFile KMP = file("Kmp.java", Sources.reference().text("Kmp"));

    private final TestJudge judge;
    private final Random random;
    private final CourseModel model = new CourseModel();
    private final List<String> story = new ArrayList<>();
    private boolean rejudging;
    /** Stands for changed tests: the two kinds of naive search then swap their results. */
    private boolean swapped;
    private int falls;

    /** What the gradebook has for one student. */
    private record Row(Integer total, Map<String, Integer> problems) {
    }

    RandomCourse(TestJudge judge, long seed) {
        this.judge = judge;
        this.random = new Random(seed);
        judge.assignments().save("week", "week.yaml", yaml());
    }

    /** Returns how many of the staff's changes lowered a score. */
    int run(int steps) {
        List<Runnable> actions = List.of(this::upload, this::upload, this::upload, this::upload, this::grade,
                this::grade, this::grade, this::setAside, this::retry, this::editAssignment, this::editAssignment,
                this::extend, this::extend, this::changeGroup, this::adjust, this::rejudge, this::rejudge);
        for (int step = 0; step < steps; step++) {
            judge.pass(Duration.ofMinutes(1 + random.nextInt(240)));
            pick(actions).run();
            assertEquals(expected(), actual(), story::toString);
        }
        for (Sent sent : model.uploads) {
            Upload stored = judge.read(tables -> tables.uploads().byId(sent.id)).orElseThrow();
            assertEquals(sent.at, stored.receivedAt());
            assertEquals(UploadFile.hashOf(List.copyOf(sent.files.values())),
                    UploadFile.hashOf(judge.read(tables -> tables.uploads().files(stored))));
            assertEquals(sent.result != null, judge.read(tables -> tables.results().of(sent.id)).isPresent());
        }
        return falls;
    }

    private void upload() {
        Sent sent = new Sent();
        sent.login = pick(LOGINS);
        sent.at = judge.store().now();
        sent.files = new TreeMap<>(Map.of("naive", pick(random.nextBoolean() ? PASSING : FAILING)));
        if (random.nextInt(3) == 0) {
            sent.files.put("kmp", KMP);
        }
        Client.Answer answer = judge.api(sent.login).submit("week", List.copyOf(sent.files.values()));
        story.add(sent.login + " sends at " + sent.at + ": " + answer.status());
        if (answer.status() == 202) {
            assertTrue(model.isOpenFor(sent.login, sent.at), story::toString);
            sent.id = answer.json().get("id").asLong();
            model.uploads.add(sent);
        } else if (answer.status() != 200) {
            assertTrue(answer.expect(403).text().contains(model.isOpenFor(sent.login, sent.at)
                    ? "the cap is " + model.cap : "closed"), story::toString);
        }
    }

    private void grade() {
        story.add("grading");
        Map<String, Row> before = expected();
        long seen = lastRecord();
        boolean onlyRetries = model.uploads.stream().noneMatch(each -> each.waiting && !each.wasSetAside);
        judge.gradeAll(this::runTests);
        for (Sent sent : model.uploads) {
            sent.result = sent.waiting ? resultOf(sent) : sent.result;
            sent.proposed = sent.inRejudge ? resultOf(sent) : sent.proposed;
            sent.waiting = false;
            sent.inRejudge = false;
        }
        if (onlyRetries) {
            Map<String, Integer> logged = new HashMap<>();
            before.forEach((login, row) -> logged.put(login, row.total()));
            loggedSince(seen).forEach(move -> logged.put(move.login(), hundredths(move.after())));
            LOGINS.forEach(login -> assertEquals(model.total(login), logged.get(login), story::toString));
        }
        assertTrue(loggedSince(seen).stream().noneMatch(ScoreMove::falls), story::toString);
    }

    private void setAside() {
        if (!rejudging) {
            story.add("the grader fails");
            judge.gradeAll((submission, assignment, earlier) -> {
                throw new IllegalStateException("The grader fails.");
            });
            model.uploads.stream().filter(each -> each.waiting).forEach(each -> {
                each.waiting = false;
                each.wasSetAside = true;
            });
        }
    }

    /** Alone in the queue, a retried upload is all that can move a score, so the log must account for every move. */
    private void retry() {
        boolean alone = random.nextBoolean();
        if (alone) {
            grade();
        }
        change("retry", changes -> new Rejudges(changes).retrySetAside(),
                () -> model.uploads.forEach(each -> each.waiting = each.result == null));
        if (alone) {
            grade();
        }
    }

    private void editAssignment() {
        change("edit", changes -> new Assignments(changes).save("week", "week.yaml", yaml()), () -> {
            boolean hadKmp = model.points.containsKey("kmp");
            switch (random.nextInt(4)) {
                case 0 -> model.points = pick(List.of(Map.of("naive", 5), Map.of("naive", 20),
                        Map.of("naive", 10, "kmp", 10), Map.of("naive", 20, "kmp", 5)));
                case 1 -> model.due = judge.store().now().plus(Duration.ofHours(random.nextInt(96) - 48));
                case 2 -> model.cap = pick(List.of(1, 2, 99));
                default -> {
                    model.penalty = pick(List.of(0, 10, 50));
                    model.lateDays = random.nextInt(4);
                }
            }
            if (!hadKmp && model.points.containsKey("kmp")) {
                endRejudge(false);
            }
            story.add(yaml());
        });
    }

    private void extend() {
        String holder = pick(random.nextBoolean() ? LOGINS : List.copyOf(model.groups.values()));
        int days = random.nextInt(4);
        change("extend " + holder + " by " + days, changes -> LOGINS.contains(holder)
                ? new Extensions(changes).setForPerson("week", holder, days)
                : new Extensions(changes).setForGroup("week", holder, days), () -> model.extend(holder, days));
    }

    private void changeGroup() {
        String login = pick(LOGINS);
        String group = pick(List.of("A", "B"));
        change(login + " joins " + group, changes -> new Enrolment(changes).importRoster(
                TestJudge.entries("login,name,group\n" + login + ",Any Name," + group), any -> null, "seed"),
                () -> model.move(login, group));
    }

    private void adjust() {
        String login = pick(LOGINS);
        int points = random.nextInt(9) - 4;
        if (random.nextBoolean() && !model.adjustmentsOf(login).isEmpty()) {
            change("undo for " + login, changes -> new Adjustments(changes).undo("week", login, null),
                    () -> model.adjustmentsOf(login).pop());
        } else {
            change("adjust " + login + " by " + points,
                    changes -> new Adjustments(changes).add("week", login, "" + points, "A reason"),
                    () -> model.adjustmentsOf(login).push(points));
        }
    }

    private void rejudge() {
        if (!rejudging) {
            swapped = random.nextBoolean();
            rejudging = true;
            change("start a rejudge", changes -> new Rejudges(changes).start("week"),
                    () -> model.uploads.forEach(each -> each.inRejudge = true));
        } else if (random.nextInt(4) == 0) {
            change("cancel", changes -> new Rejudges(changes).cancel("week"), () -> endRejudge(false));
        } else if (model.uploads.stream().noneMatch(each -> each.inRejudge)) {
            change("apply", changes -> new Rejudges(changes).apply("week"), () -> endRejudge(true));
        }
    }

    private void endRejudge(boolean applied) {
        rejudging = false;
        for (Sent sent : model.uploads) {
            if (applied && sent.proposed != null) {
                sent.result = sent.proposed;
                sent.waiting = false;
            }
            sent.proposed = null;
            sent.inRejudge = false;
        }
    }

    /** Previews it, asks for it without consent if a score falls, and then makes it. */
    private void change(String what, Function<Changes, Outcome> onJudge, Runnable onModel) {
        story.add(what);
        Map<String, Row> before = expected();
        onModel.run();
        Map<String, Row> after = expected();
        List<String> moves = LOGINS.stream().filter(login -> !before.get(login).equals(after.get(login)))
                .map(login -> login + " " + before.get(login).total() + " " + after.get(login).total()).toList();
        long seen = lastRecord();
        assertEquals(moves, described(onJudge.apply(new Changes(judge.store(), Caller.previewing("teacher"))).change()
                .moves()), story::toString);
        if (LOGINS.stream().anyMatch(login -> orZero(after.get(login).total()) < orZero(before.get(login).total()))) {
            falls++;
            assertInstanceOf(Outcome.Proposed.class,
                    onJudge.apply(new Changes(judge.store(), new Caller("teacher", false, change -> false, null))));
        }
        assertEquals(List.of(before, seen), List.of(actual(), lastRecord()), story::toString);
        onJudge.apply(judge.changes());
        assertEquals(moves, described(loggedSince(seen)), story::toString);
    }

    private Results runTests(Submission submission, Assignment assignment, List<ProblemResult> earlier) {
        Results real = TestJudge.run(new Submission("", submission.sources()), assignment, List.of());
        boolean passes = real.problem("naive").tests().stream()
                .allMatch(test -> test.outcome().verdict() == Verdict.ACCEPTED);
        ProblemResult other = TestJudge.run(new Submission("", List.of(new SourceFile("NaiveSearch.java",
                textOf(passes ? FAILING : PASSING)))), assignment, List.of()).problem("naive");
        return new Results(real.problems().stream().map(each -> swapped && each.id().equals("naive")
                ? new ProblemResult(each.id(), each.sourceHash(), false, false, other.tests(), List.of()) : each)
                .toList());
    }

    private Map<String, Integer> resultOf(Sent sent) {
        return sent.files.keySet().stream().filter(model.points::containsKey).collect(Collectors.toMap(id -> id,
                id -> id.equals("kmp") || PASSING.contains(sent.files.get(id)) != swapped ? 100 : 60));
    }

    private String yaml() {
        return "timezone: UTC\ndue: " + model.due + "\ncloses: " + model.due.plus(Duration.ofDays(model.lateDays))
                + "\nlatePenalty: " + model.penalty + "\nattempts: " + model.cap + "\nproblems: "
                + new TreeMap<>(model.points).toString().replace("=", ": ");
    }

    private Map<String, Row> expected() {
        return LOGINS.stream().collect(Collectors.toMap(login -> login,
                login -> new Row(model.total(login), model.problems(login))));
    }

    private Map<String, Row> actual() {
        return judge.read(tables -> new Totals(tables, judge.store().assignment(tables, "week")).ofStudents()).stream()
                .collect(Collectors.toMap(total -> total.person().login(), total -> new Row(hundredths(total.points()),
                        total.problems().stream().collect(Collectors.toMap(Counted::problem,
                                counted -> hundredths(counted.points()))))));
    }

    private long lastRecord() {
        return judge.read(tables -> tables.audit().lastId());
    }

    private List<ScoreMove> loggedSince(long seen) {
        return judge.read(tables -> LongStream.rangeClosed(seen + 1, tables.audit().lastId())
                .mapToObj(tables.audit()::byId).flatMap(Optional::stream)
                .flatMap(record -> record.change().moves().stream()).toList());
    }

    private static List<String> described(List<ScoreMove> moves) {
        return moves.stream().map(move -> move.login() + " " + hundredths(move.before()) + " "
                + hundredths(move.after())).toList();
    }

    private static Integer hundredths(BigDecimal points) {
        return points == null ? null : points.movePointRight(2).intValueExact();
    }

    private static int orZero(Integer points) {
        return Objects.requireNonNullElse(points, 0);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
