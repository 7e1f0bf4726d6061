package needle.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.base.FileNames;
import needle.grader.base.FileSet;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.grader.lms.FilledSheet;
import needle.grader.score.Points;
import needle.grader.server.assignments.Assignments;
import needle.grader.server.marking.CountedSources;
import needle.grader.server.marking.Gradebooks;
import needle.grader.server.marking.Rejudges;
import needle.grader.server.people.Enrolment;
import needle.grader.server.people.RosterFile;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.RosterEntry;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.store.Backup;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Database;
import needle.grader.server.store.StoreLocation;
import needle.testkit.base.Printable;
import org.apache.commons.io.FilenameUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code needle admin}. What a script would read goes to stdout, and what a person would to stderr. */
@Command(name = "admin", description = "Manage the online judge, whether or not it is running.",
        synopsisSubcommandLabel = "COMMAND")
final class AdminCommand {
    private static final String ACTOR = "needle admin";
    private static final int LARGEST_MIB = 16;

    enum RejudgeStep { START, PREVIEW, APPLY, CANCEL }

    @Spec
    private CommandSpec spec;

    @Mixin
    private CourseOption course;

    @Mixin
    private StoreOptions options;

    @Command(description = "Add and update people. Prints a login and a one-time link for each new one.")
    void roster(@Parameters(paramLabel = "FILE.csv", description = "Columns: login, name, [role, group, email].")
            Path file,
            @Option(names = "--preview", description = "Only list who would change.") boolean preview) {
        List<RosterEntry> entries = RosterFile.read(file.toString(), bytes(file));
        withStore(store -> {
            store.requireScoredProblems();
            Enrolment enrolment = new Enrolment(store, ACTOR);
            List<Enrolment.RosterChange> changes =
                    enrolment.preview(entries).stream().filter(change -> !change.changesNothing()).toList();
            if (preview) {
                changes.stream().map(change -> List.of(change.known() == null ? "add" : "update",
                        change.entry().login(), change.entry().name(), change.entry().role(), change.entry().group(),
                        change.entry().email())).forEach(cells -> print(cells.toArray()));
                return;
            }
            List<Enrolment.Invitation> added = enrolment.apply(entries);
            added.forEach(each -> print(each.person().login(), each.link(store.publicUrl())));
            tell(added.size() + " added, " + (changes.size() - added.size()) + " updated, "
                    + (entries.size() - changes.size()) + " unchanged.");
        });
    }

    @Command(description = "Add or update an assignment. Its id is the file's name without the extension.")
    void assignment(@Parameters(paramLabel = "FILE.yaml", description = "The assignment file.") Path file) {
        String yaml = TextDecoder.decode(bytes(file));
        withStore(store -> {
            store.requireScoredProblems();
            JudgeAssignment saved = new Assignments(store, ACTOR)
                    .save(FilenameUtils.removeExtension(FileNames.of(file)), file.toString(), yaml);
            Deadlines deadlines = saved.deadlines();
            print(saved.id() + ": " + saved.grading().title() + ", " + Points.tidy(saved.grading().maxScore())
                    + " points, " + (deadlines.closes() == null ? "no deadline" : "due "
                    + Objects.requireNonNullElse(deadlines.due(), deadlines.closes()).toString().replace('T', ' ')
                    + " " + deadlines.zone()));
        });
    }

    @Command(description = "Print a new API token for each login, one a line.")
    void token(@Parameters(paramLabel = "LOGIN", arity = "1..*", description = "Whose.") List<String> logins) {
        withStore(store -> new Enrolment(store, ACTOR).newTokens(logins).forEach(this::print));
    }

    @Command(description = "Print a new one-time link, for a forgotten password.")
    void link(@Parameters(paramLabel = "LOGIN", description = "Whose.") String login) {
        withStore(store -> print(new Enrolment(store, ACTOR).newLink(login).link(store.publicUrl())));
    }

    @Command(description = "Take someone off the course, with their sign-ins and tokens. Their work stays.")
    void remove(@Parameters(paramLabel = "LOGIN", description = "Whom.") String login) {
        withStore(store -> new Enrolment(store, ACTOR).setActive(login, false));
    }

    @Command(description = "Move a person's or a group's deadlines by some calendar days. 0 takes that back.")
    void extend(@Parameters(paramLabel = "ASSIGNMENT") String id, @Parameters(paramLabel = "LOGIN") String holder,
            @Parameters(paramLabel = "DAYS") int days,
            @Option(names = "--group", description = "LOGIN is the name of a group.") boolean group) {
        withAssignment(id, store -> {
            if (group) {
                new Assignments(store, ACTOR).extendForGroup(id, holder, days);
            } else {
                new Assignments(store, ACTOR).extendForPerson(id, holder, days);
            }
        });
    }

    @Command(description = "Add points to a student's total, or take some away. The student sees the reason.")
    void adjust(@Parameters(paramLabel = "ASSIGNMENT") String id, @Parameters(paramLabel = "LOGIN") String login,
            @Parameters(paramLabel = "POINTS") String points, @Parameters(paramLabel = "REASON") String reason) {
        withAssignment(id, store -> new Assignments(store, ACTOR).adjust(id, login, points, reason));
    }

    @Command(description = "Show students their hidden results.")
    void release(@Parameters(paramLabel = "ASSIGNMENT") String id,
            @Option(names = "--undo", description = "Withhold them again.") boolean undo) {
        withAssignment(id, store -> new Assignments(store, ACTOR).setReleased(id, !undo));
    }

    @Command(description = "Grade an assignment again. No score changes until you apply the result.")
    void rejudge(@Parameters(paramLabel = "ASSIGNMENT") String id,
            @Parameters(paramLabel = "start|preview|apply|cancel") RejudgeStep step) {
        withAssignment(id, store -> {
            Rejudges rejudges = new Rejudges(store, ACTOR);
            switch (step) {
                case START -> rejudges.start(id);
                case APPLY -> rejudges.apply(id);
                case CANCEL -> rejudges.cancel(id);
                case PREVIEW -> rejudges.preview(id).ifPresentOrElse(preview -> {
                    preview.changes().forEach(change -> print(change));
                    tell(preview.waiting() + " still to grade, " + preview.failed() + " failed.");
                }, () -> tell("No rejudge is under way."));
            }
        });
    }

    @Command(description = "Write gradebook.csv and sources.zip, and with --gradebook a filled sheet.")
    void export(@Parameters(paramLabel = "ASSIGNMENT") String id,
            @Option(names = "--out", paramLabel = "DIR", required = true, description = "A new folder.") Path out,
            @Option(names = "--gradebook", paramLabel = "FILE", description = "A Moodle or Canvas sheet.") Path sheet,
            @Option(names = "--gradebook-column", paramLabel = "TITLE", description = "Its column.") String column,
            @Option(names = "--overwrite", description = "Replace grades that are in it.") boolean overwrite) {
        withAssignment(id, store -> {
            FileSet files = new FileSet();
            files.add("gradebook.csv", new Gradebooks(store).csv(id));
            files.add("sources.zip", new CountedSources(store).zip(id));
            if (sheet != null) {
                FilledSheet filled =
                        new Gradebooks(store)
                                .fill(id, new UploadFile(sheet.toString(), bytes(sheet)), column, overwrite);
                files.add("filled.csv", filled.csv());
                filled.summary().forEach(this::tell);
            }
            files.writeFolder(out);
        });
    }

    @Command(description = "Write everything to one file. The judge may be running.")
    void backup(@Parameters(paramLabel = "FILE", description = "A new file.") Path file) {
        withStore(store -> {
            Backup.write(store.database(), file);
            tell("Backed up " + store.database().location() + ", with "
                    + store.database().read(tables -> tables.people().all().size()) + " people, to " + file + ".");
        });
    }

    @Command(description = "Fill an empty store from a backup of either database.")
    void restore(@Parameters(paramLabel = "FILE", description = "The backup.") Path file) {
        StoreLocation location = options.location(spec.commandLine().getErr());
        Backup.restore(file, location);
        tell("Restored " + file + " into " + location + ".");
    }

    private void withAssignment(String id, Consumer<CourseStore> work) {
        withStore(store -> {
            if (store.database().read(tables -> tables.assignments().byId(id)).isEmpty()) {
                throw new InputException("There is no assignment '" + id + "'.");
            }
            store.requireScoredProblems();
            work.accept(store);
        });
    }

    private void withStore(Consumer<CourseStore> work) {
        StoreLocation location = options.location(spec.commandLine().getErr());
        try (Database database = Database.open(location)) {
            work.accept(new CourseStore(course.open(), database, Clock.systemUTC()));
        } catch (RuntimeException e) {
            throw Database.isOutage(e) && !(e instanceof InputException)
                    ? new InputException("The store " + location + " failed: " + Database.causeOf(e), e) : e;
        }
    }

    private static byte[] bytes(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_MIB << 20) {
                throw new InputException(file + " is not a file of at most " + LARGEST_MIB + " MiB.");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read. Check its permissions.", e);
        }
    }

    private void print(Object... cells) {
        spec.commandLine().getOut().println(Stream.of(cells).map(cell -> Printable.line(cell.toString()))
                .collect(Collectors.joining("\t")));
    }

    private void tell(String line) {
        spec.commandLine().getErr().println(Printable.line(line));
    }
}
