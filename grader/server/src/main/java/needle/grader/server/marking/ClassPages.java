package needle.grader.server.marking;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import needle.grader.score.Points;
import needle.grader.server.assignments.Notice;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.rules.Refusal;
import needle.grader.server.rules.Total;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Tables;
import needle.grader.server.view.ReaderView;
import needle.grader.server.web.AssignmentHeader;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Links;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.ProgressView;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;

/** The whole class on one assignment, and each student in it, for staff. */
public record ClassPages(CourseStore store) implements Feature {
    private static final int MISTAKES = 10;

    private record ClassView(AssignmentHeader header, List<Notice.Shown> notices, String summary,
            List<GroupRow> groups, List<MistakeRow> mistakes, List<ProblemColumn> problems,
            List<StudentLine> students) {
    }

    /** The name is empty for the whole class. */
    private record GroupRow(String name, String link, boolean chosen, int students, int started, String mean) {
    }

    private record MistakeRow(String problem, String text, int students) {
    }

    private record ProblemColumn(String id, String title, long solved) {
    }

    private record StudentLine(Person person, String link, PageWords.ShownPoints total, List<Cell> cells) {
    }

    /** Empty if the problem was not attempted. */
    private record Cell(String text, String tone, long upload) {
    }

    private record StudentPage(AssignmentHeader header, Person person, ProgressView progress) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/staff/assignments/{id}", Route.Access.STAFF, visit -> {
                    ClassView page = store.database().snapshot(tables -> classView(tables, visit));
                    visit.page("class", page.header().title(), page);
                }),
                Route.get("/staff/assignments/{id}/students/{login}", Route.Access.STAFF, this::student));
    }

    private ClassView classView(Tables tables, Visit visit) {
        PageWords words = visit.words();
        ReaderView view = new ReaderView(store, tables, visit.reader(), visit.id());
        JudgeAssignment assignment = view.assignment();
        String group = visit.query("group");
        List<Total> all = new Totals(tables, assignment).ofStudents();
        List<Total> shown =
                all.stream().filter(each -> group.isEmpty() || each.person().group().equals(group)).toList();
        List<GroupRow> groups = new ArrayList<>(List.of(groupRow("", all, visit)));
        all.stream().filter(each -> !each.person().group().isEmpty())
                .collect(Collectors.groupingBy(each -> each.person().group(), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, members) -> groups.add(groupRow(name, members, visit)));
        return new ClassView(AssignmentHeader.of(view, visit.reader(), visit, store.now()),
                Notice.shown(store, tables, assignment, words.language()),
                words.say("class-waiting", tables.jobs().ofAssignment(visit.id(), false).size()), groups,
                tables.counted(visit.id()).mistakes(group).stream().limit(MISTAKES)
                        .map(each -> new MistakeRow(words.title(assignment.task(each.problem()).orElseThrow()),
                                each.text().in(words.language()), each.students())).toList(),
                assignment.grading().tasks().stream().map(task -> new ProblemColumn(task.problem().id(),
                        words.title(task), shown.stream().flatMap(each -> each.problem(task.problem().id()).stream())
                                .filter(counted -> counted.score().compareTo(task.points()) >= 0).count())).toList(),
                shown.stream().map(total -> line(total, assignment, words)).toList());
    }

    private static GroupRow groupRow(String name, List<Total> members, Visit visit) {
        List<BigDecimal> points = members.stream().map(Total::points).filter(Objects::nonNull).toList();
        BigDecimal mean = points.isEmpty() ? null : Points.tidy(points.stream().reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(points.size()), 1, RoundingMode.HALF_UP));
        return new GroupRow(name, Links.classPage(visit.id()) + "?group=" + PublicUrl.segment(name),
                name.equals(visit.query("group")), members.size(), points.size(), visit.words().number(mean));
    }

    private static StudentLine line(Total total, JudgeAssignment assignment, PageWords words) {
        List<Cell> cells = assignment.grading().tasks().stream().map(task -> total.problem(task.problem().id())
                .map(counted -> {
                    PageWords.ShownPoints points = words.points(counted.points(), task.points());
                    return new Cell(points.text(), points.tone(), counted.upload());
                }).orElse(new Cell("", "", 0))).toList();
        return new StudentLine(total.person(), Links.student(assignment.id(), total.person().login()),
                words.points(total.points(), assignment.grading().maxScore()), cells);
    }

    private void student(Visit visit) {
        StudentPage page = store.database().read(tables -> {
            ReaderView view = new ReaderView(store, tables, visit.reader(), visit.id());
            Person person = tables.people().byLogin(visit.context().pathParam("login")).orElseThrow(Refusal::notFound);
            return new StudentPage(AssignmentHeader.of(view, person, visit, store.now()), person,
                    ProgressView.of(view, person, visit));
        });
        visit.page("student", page.person().name(), page);
    }
}
