package needle.grader.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.server.people.Enrolment;
import needle.grader.server.people.RosterChange;
import needle.grader.server.people.RosterChange.Likeness;
import needle.grader.server.people.RosterChange.SamePerson;
import needle.grader.server.people.RosterChoices;
import needle.grader.server.people.RosterFile;
import needle.grader.server.people.RosterPeople;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.scores.Outcome;
import needle.grader.server.store.Secrets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code needle admin roster}. */
@Command(name = "roster", description = "Add and update people. Prints a login and a one-time link for each new one.")
final class RosterCommand implements Runnable {
    @ParentCommand
    private AdminCommand admin;

    @Parameters(paramLabel = "FILE", description = "CSV or .xlsx, with names, and logins, student numbers or emails.")
    private Path file;

    @Option(names = "--column", paramLabel = "TITLE=FIELD", description = "What a column, named by title or letter, "
            + "holds: login, number, name, surname, given-name, patronymic, role, group, merged-group, email, ignored.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--header-row", paramLabel = "N", description = "The row with the titles; 0 if there is none.")
    private String headerRow = "";

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250, if the guess is wrong.")
    private String encoding = "";

    @Option(names = "--same-person", paramLabel = "rename|keep|other", description = "For a new login that looks like "
            + "someone's: give them the new one, keep their old one, or add another person.")
    private SamePerson samePerson;

    @Mixin
    private PreviewOption preview;

    @Override
    public void run() {
        RosterFile roster = new RosterFile(file.toString(), AdminCommand.bytes(file),
                RosterChoices.parse(encoding, headerRow, columns));
        RosterPeople people = people(roster);
        describe(roster, people);
        admin.withAnyStore(preview, store -> {
            List<Person> known = store.database().read(tables -> tables.people().all());
            List<RosterChange> rows = RosterChange.of(known, people.entries(), this::answerOrOther);
            requireAnswers(rows.stream().map(RosterChange::likeness).filter(Objects::nonNull).toList());
            String seed = Secrets.create();
            Enrolment enrolment = new Enrolment(preview.changes(store));
            Outcome outcome = enrolment.importRoster(people.entries(), this::answerOrOther, seed);
            List<RosterChange> changed = rows.stream().filter(row -> !row.changesNothing()).toList();
            if (preview.isOn()) {
                changed.forEach(row -> admin.out().print(row.known() == null ? "add" : "update", row.entry().login(),
                        row.entry().name(), row.entry().role(), row.entry().group(), row.entry().email()));
            } else {
                PublicUrl url = store.publicUrl();
                enrolment.invitationsOf(outcome.change(), seed)
                        .forEach(each -> admin.out().print(each.person().login(), each.link(url)));
            }
            Set<String> updated = changed.stream().filter(row -> row.known() != null).map(row -> row.known().login())
                    .collect(Collectors.toSet());
            outcome.change().edits().stream().filter(edit -> updated.contains(edit.subject()))
                    .forEach(edit -> admin.out().tell(edit.toString()));
            admin.out().tell(changed.size() - updated.size() + " added, " + updated.size() + " updated, "
                    + (rows.size() - changed.size()) + " unchanged.");
            admin.out().tellScores(outcome);
        });
    }

    private static RosterPeople people(RosterFile roster) {
        try {
            return roster.people();
        } catch (InputException e) {
            throw !e.getMessage().contains("Say which") ? e
                    : new InputException(e.getMessage() + " For that there is --column, as in --column B=login.", e);
        }
    }

    private void describe(RosterFile roster, RosterPeople people) {
        if (roster.isCharsetGuessed()) {
            admin.out().tell("The encoding was guessed to be " + roster.charset()
                    + ". If the names look wrong, name another with --encoding.");
        }
        admin.out().tell(roster.columns().stream().map(column -> column.name() + " = " + column.field())
                .collect(Collectors.joining("; ", "Columns: ", ". --column corrects that.")));
        Stream.concat(people.assumed().stream(), people.passedOver().stream())
                .forEach(note -> admin.out().tell(note.en()));
    }

    private void requireAnswers(List<Likeness> likenesses) {
        for (Likeness likeness : likenesses) {
            admin.out().tell(likeness.text().en() + " " + answer(likeness).map(answer -> switch (answer) {
                case RENAME -> "They are renamed.";
                case KEEP -> "It is taken for them, and they keep their login.";
                case OTHER -> "It is taken for someone else.";
            }).orElse("Is it the same person?"));
        }
        if (likenesses.stream().anyMatch(likeness -> answer(likeness).isEmpty())) {
            String advice = "Say which with --same-person rename, keep or other. For just one of them, first run "
                    + "'needle admin rename OLD_LOGIN NEW_LOGIN'.";
            if (!preview.isOn()) {
                throw new InputException("Nothing was imported, as some rows may be people who are here already. "
                        + advice);
            }
            admin.out().tell(advice);
        }
    }

    private SamePerson answerOrOther(Likeness likeness) {
        return answer(likeness).orElse(SamePerson.OTHER);
    }

    /** The option answers only what is asked. It must not turn a plain namesake into the same person. */
    private Optional<SamePerson> answer(Likeness likeness) {
        return Optional.ofNullable(likeness.presumed() == null ? samePerson : likeness.presumed());
    }
}
