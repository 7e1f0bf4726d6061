package needle.grader.server.people;

import io.javalin.http.HttpStatus;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.lms.TableFile;
import needle.grader.server.people.RosterChange.Likeness;
import needle.grader.server.people.RosterChange.SamePerson;
import needle.grader.server.rules.Change;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Refusal;
import needle.grader.server.rules.RosterEntry;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.scores.Caller;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Outcome;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Secrets;
import needle.grader.server.web.ChangeView;
import needle.grader.server.web.Feature;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.Route;
import needle.grader.server.web.StaffForm;
import needle.grader.server.web.Visit;
import needle.testkit.base.Printable;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.StringUtils;

/** Importing a roster. The file travels with the form, so that nothing is stored before it is confirmed. */
public record RosterPages(CourseStore store) implements Feature {
    /** The error is null if the file can be imported as it is read, and the plan if it cannot. */
    private record PreviewPage(String fileName, String roster, String readAs, List<Option> charsets, String guess,
            String headerRow, int foundHeaderRow, List<ColumnRow> columns, String error, Plan plan) {
    }

    private record Option(String value, String label, boolean chosen) {
    }

    private record ColumnRow(RosterColumn column, List<Option> options) {
    }

    private record Plan(String summary, List<String> assumed, List<String> passedOver, List<Question> questions,
            List<ChangeRow> changes, ChangeView moved, String digest, String seed) {
    }

    private record Question(String text, String login, List<Option> options) {
    }

    private record ChangeRow(RosterEntry entry, String role, String before) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post(PeoplePages.PEOPLE + "/preview", Route.Access.STAFF, this::preview),
                Route.post(PeoplePages.PEOPLE + "/import", Route.Access.STAFF, this::importRoster));
    }

    private void importRoster(Visit visit) {
        RosterChoices choices = choices(visit);
        if (!visit.field("read-as").isEmpty() && !visit.field("read-as").equals(choices.toString())) {
            // A correction must be seen before it is imported.
            preview(visit);
            return;
        }
        UploadFile file = file(visit);
        StaffForm form = new StaffForm(store, visit);
        Enrolment enrolment = new Enrolment(form.changes());
        String seed = Secrets.derive(visit.session().orElseThrow(),
                StringUtils.defaultIfEmpty(visit.field("seed"), Secrets.create()));
        List<RosterEntry> entries = new RosterFile(file.name(), file.content(), choices).people().entries();
        Outcome outcome = enrolment.importRoster(entries,
                likeness -> answer(visit, likeness).orElseThrow(() -> new InputException(likeness.text().en()
                        + " Preview the roster again, and say whether they are the same person.")), seed);
        List<Enrolment.Invitation> invitations =
                outcome instanceof Outcome.Made ? enrolment.invitationsOf(outcome.change(), seed) : List.of();
        if (invitations.isEmpty()) {
            form.answer(outcome, PeoplePages.PEOPLE);
        } else {
            PeoplePages.links(visit, invitations, ChangeView.whole(outcome.change(), visit.words()).withoutEdits());
        }
    }

    private void preview(Visit visit) {
        PageWords words = visit.words();
        UploadFile file = file(visit);
        RosterChoices choices = choices(visit);
        RosterFile roster = new RosterFile(file.name(), file.content(), choices);
        Plan plan = null;
        String error = null;
        try {
            plan = plan(visit, roster.people());
        } catch (InputException e) {
            visit.context().status(HttpStatus.BAD_REQUEST);
            error = Printable.text(e.getMessage());
        }
        visit.page("roster-preview", words.say("roster-preview"), new PreviewPage(file.name(),
                Base64.getEncoder().encodeToString(file.content()), choices.toString(), charsets(roster, choices),
                roster.isCharsetGuessed() ? words.say("charset-guessed", roster.charset().name()) : null,
                Objects.toString(choices.headerRow(), ""), roster.headerRow(),
                roster.columns().stream().map(column -> columnRow(column, words)).toList(), error, plan));
    }

    private Plan plan(Visit visit, RosterPeople people) {
        PageWords words = visit.words();
        Function<Likeness, SamePerson> answers = likeness -> answer(visit, likeness).orElse(SamePerson.OTHER);
        List<RosterChange> all =
                RosterChange.of(store.database().read(tables -> tables.people().all()), people.entries(), answers);
        Change change = new Enrolment(new Changes(store, Caller.previewing(visit.reader().login())))
                .importRoster(people.entries(), answers, Secrets.create()).change();
        List<RosterChange> changes = all.stream().filter(each -> !each.changesNothing()).toList();
        long added = changes.stream().filter(each -> each.known() == null).count();
        return new Plan(words.say("roster-summary", added, changes.size() - added, all.size() - changes.size()),
                people.assumed().stream().map(note -> note.in(words.language())).toList(),
                people.passedOver().stream().map(note -> note.in(words.language())).toList(),
                all.stream().map(RosterChange::likeness).filter(Objects::nonNull)
                        .map(likeness -> question(visit, likeness)).toList(),
                changes.stream().map(each -> new ChangeRow(each.entry(), words.say("role-" + each.entry().role()),
                        each.known() == null ? null : describe(each.known(), words))).toList(),
                ChangeView.whole(change, words).withoutEdits(), change.digest(), Secrets.create());
    }

    private static Question question(Visit visit, Likeness likeness) {
        SamePerson given = answer(visit, likeness).orElse(null);
        return new Question(likeness.text().in(visit.language()), likeness.login(), Stream.of(SamePerson.values())
                .map(each -> new Option(each.toString(), visit.words().say("same-" + each, likeness.login(),
                        likeness.person().login()), each == given)).toList());
    }

    private static Optional<SamePerson> answer(Visit visit, Likeness likeness) {
        return Optional.ofNullable(EnumUtils.getEnumIgnoreCase(SamePerson.class,
                visit.field("same-" + likeness.login()), likeness.presumed()));
    }

    /** What was found by itself has no value, so that it is found afresh under another encoding or header. */
    private static ColumnRow columnRow(RosterColumn column, PageWords words) {
        return new ColumnRow(column, Stream.of(RosterField.values()).map(field -> new Option(
                field == column.field() && !column.chosen() ? "" : field.toString(), words.say("field-" + field),
                field == column.field())).toList());
    }

    private static List<Option> charsets(RosterFile roster, RosterChoices choices) {
        if (roster.charset() == null) {
            return List.of();
        }
        String used = roster.charset().name();
        return Stream.concat(Stream.of(used, "UTF-8"), TableFile.CODE_PAGES.stream()).distinct()
                .map(name -> new Option(name.equals(used) && choices.charset() == null ? "" : name, name,
                        name.equals(used))).toList();
    }

    private static UploadFile file(Visit visit) {
        try {
            return visit.field("roster").isEmpty() ? visit.body().oneFile()
                    : new UploadFile(visit.field("name"), Base64.getMimeDecoder().decode(visit.field("roster")));
        } catch (IllegalArgumentException e) {
            throw Refusal.Kind.INVALID.because("malformed");
        }
    }

    private static RosterChoices choices(Visit visit) {
        List<String> names = visit.fields("column");
        List<String> fields = visit.fields("holds");
        Map<String, String> columns = new HashMap<>();
        IntStream.range(0, Math.min(names.size(), fields.size())).filter(i -> !fields.get(i).isEmpty())
                .forEach(i -> columns.put(names.get(i), fields.get(i)));
        return RosterChoices.parse(visit.field("encoding"), visit.field("header-row").strip(), columns);
    }

    private static String describe(Person known, PageWords words) {
        return Stream.of(known.login(), known.name(), words.say("role-" + known.role()), known.group(), known.email(),
                known.number(), known.active() ? "" : words.say("removed")).filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
