package needle.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import needle.grader.base.FileNames;
import needle.grader.base.FileSet;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.grader.lms.FilledSheet;
import needle.grader.score.Points;
import needle.grader.server.assignments.Assignments;
import needle.grader.server.assignments.Notice;
import needle.grader.server.marking.Adjustments;
import needle.grader.server.marking.CountedSources;
import needle.grader.server.marking.Extensions;
import needle.grader.server.marking.Gradebooks;
import needle.grader.server.marking.Rejudges;
import needle.grader.server.people.Enrolment;
import needle.grader.server.rules.AssignmentSource;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.Edit;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Outcome;
import needle.grader.server.store.Backup;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Database;
import needle.grader.server.store.ScratchStore;
import needle.grader.server.store.StoreLocation;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code needle admin}. */
@Command(name = "admin", description = "Manage the online judge, whether or not it is running.",
        synopsisSubcommandLabel = "COMMAND", subcommands = RosterCommand.class)
final class AdminCommand {
    private static final int LARGEST_MIB = 16;

    enum RejudgeStep { START, PREVIEW, APPLY, CANCEL }

    @Spec
    private CommandSpec spec;

    @Mixin
    private CourseOption course;

    @Mixin
    private StoreOptions options;

    @Command(description = "Add or update an assignment. Its id is the file's name without the extension.")
    void assignment(@Parameters(paramLabel = "FILE.yaml", description = "The assignment file.") Path file,
            @Mixin PreviewOption preview) {
        String yaml = TextDecoder.decode(bytes(file));
        String id = FilenameUtils.removeExtension(FileNames.of(file));
        // A faulty file must leave no new store behind.
        new AssignmentSource(id, yaml, ZoneId.systemDefault(), false, false).read(file.toString(), course.open());
        withAnyStore(preview, store -> {
            Outcome outcome = new Assignments(preview.changes(store)).save(id, file.toString(), yaml);
            JudgeAssignment saved = store.database().read(tables -> Assignments.sourceOf(tables, id, yaml))
                    .read(file.toString(), store.course());
            Deadlines deadlines = saved.deadlines();
            out().print(saved.id() + ": " + saved.grading().title() + ", " + Points.tidy(saved.grading().maxScore())
                    + " points, " + (deadlines.closes() == null ? "no deadline" : "due "
                    + Objects.requireNonNullElse(deadlines.due(), deadlines.closes()).toString().replace('T', ' ')
                    + " " + deadlines.zone()));
            out().tell(outcome);
            store.database().read(tables -> Notice.about(store, tables, saved)).forEach(out()::tell);
        });
    }

    @Command(description = "Print a new API token for each login, one a line.")
    void token(@Parameters(paramLabel = "LOGIN", arity = "1..*", description = "Whose.") List<String> logins) {
        withStore(store -> enrolment(store).newTokens(logins).forEach(out()::print));
    }

    @Command(description = "Print a new one-time link, for a forgotten password.")
    void link(@Parameters(paramLabel = "LOGIN", description = "Whose.") String login) {
        withStore(store -> out().print(enrolment(store).newLink(login).link(store.publicUrl())));
    }

    @Command(description = "Take someone off the course, with their sign-ins and tokens. Their work stays.")
    void remove(@Parameters(paramLabel = "LOGIN", description = "Whom.") String login, @Mixin PreviewOption preview) {
        withStore(store -> out().tell(new Enrolment(preview.changes(store)).setActive(login, false)));
    }

    @Command(description = "Give someone another login. Their work, password and tokens stay theirs.")
    void rename(@Parameters(paramLabel = "OLD_LOGIN") String login, @Parameters(paramLabel = "NEW_LOGIN") String other,
            @Mixin PreviewOption preview) {
        withStore(store -> out().tell(new Enrolment(preview.changes(store)).rename(login, other)));
    }

    @Command(description = "Move a person's or a group's deadlines by some calendar days. 0 takes that back.")
    void extend(@Parameters(paramLabel = "ASSIGNMENT") String id, @Parameters(paramLabel = "LOGIN") String holder,
            @Parameters(paramLabel = "DAYS") int days,
            @Option(names = "--group", description = "LOGIN is the name of a group.") boolean group,
            @Mixin PreviewOption preview) {
        change(id, preview, changes -> group ? new Extensions(changes).setForGroup(id, holder, days)
                : new Extensions(changes).setForPerson(id, holder, days));
    }

    @Command(description = "Add points to a student's total, or take some away. The student sees the reason.")
    void adjust(@Parameters(index = "0", paramLabel = "ASSIGNMENT") String id,
            @Parameters(index = "1", paramLabel = "LOGIN") String login,
            @Parameters(index = "2", paramLabel = "POINTS", arity = "0..1") String points,
            @Parameters(index = "3", paramLabel = "REASON", arity = "0..1") String reason,
            @Option(names = "--undo", description = "Take back their latest adjustment.") boolean undo,
            @Mixin PreviewOption preview) {
        if (undo ? points != null : reason == null) {
            throw new InputException("Give either POINTS and REASON, or --undo.");
        }
        change(id, preview, changes -> undo ? new Adjustments(changes).undo(id, login, null)
                : new Adjustments(changes).add(id, login, points, reason));
    }

    @Command(description = "Show students their hidden results.")
    void release(@Parameters(paramLabel = "ASSIGNMENT") String id,
            @Option(names = "--undo", description = "Withhold them again.") boolean undo,
            @Mixin PreviewOption preview) {
        change(id, preview, changes -> new Assignments(changes).setReleased(id, !undo));
    }

    @Command(description = "Hide an assignment from students. Its submissions and scores stay.")
    void hide(@Parameters(paramLabel = "ASSIGNMENT") String id,
            @Option(names = "--undo", description = "Show it again.") boolean undo, @Mixin PreviewOption preview) {
        change(id, preview, changes -> new Assignments(changes).setStaffOnly(id, !undo));
        if (undo && !preview.isOn()) {
            withStore(store -> store.database()
                    .read(tables -> Notice.about(store, tables, store.assignment(tables, id))).forEach(out()::tell));
        }
    }

    @Command(description = "Grade an assignment again. No score changes until you apply the result.")
    void rejudge(@Parameters(paramLabel = "ASSIGNMENT") String id,
            @Parameters(paramLabel = "start|preview|apply|cancel") RejudgeStep step, @Mixin PreviewOption preview) {
        withAssignment(id, store -> {
            Rejudges rejudges = new Rejudges(preview.changes(store));
            switch (step) {
                case START -> out().tell(rejudges.start(id));
                case APPLY -> out().tell(rejudges.apply(id));
                case CANCEL -> out().tell(rejudges.cancel(id));
                case PREVIEW -> rejudges.preview(id).ifPresentOrElse(found -> {
                    found.change().moves().forEach(out()::print);
                    out().tell(found.waiting() + " still to grade, " + found.failed() + " failed.");
                }, () -> out().tell("No rejudge is under way."));
            }
        });
    }

    @Command(description = "Queue the jobs that were set aside again. No score can fall by it.")
    void retry(@Mixin PreviewOption preview) {
        withStore(store -> {
            List<Edit> jobs = new Rejudges(preview.changes(store)).retrySetAside().change().edits();
            jobs.forEach(job -> out().tell(job.toString()));
            out().tell((preview.isOn() ? "Would be queued: " : "Queued: ") + jobs.size()
                    + ". A score that rises once they are graded is in the audit log.");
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
                filled.summary().forEach(out()::tell);
            }
            files.writeFolder(out);
        });
    }

    @Command(description = "Write everything to one file. The judge may be running.")
    void backup(@Parameters(paramLabel = "FILE", description = "A new file.") Path file) {
        withStore(store -> {
            Backup.write(store.database(), file);
            out().tell("Backed up " + store.database().location() + ", with "
                    + store.database().read(tables -> tables.people().all().size()) + " people, to " + file + ".");
        });
    }

    @Command(description = "Fill an empty store from a backup of either database.")
    void restore(@Parameters(paramLabel = "FILE", description = "The backup.") Path file) {
        StoreLocation location = location();
        Backup.restore(file, location);
        out().tell("Restored " + file + " into " + location + ".");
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

    private void change(String id, PreviewOption preview, Function<Changes, Outcome> work) {
        withAssignment(id, store -> out().tell(work.apply(preview.changes(store))));
    }

    /** A mistyped folder must not pass for an empty store. */
    private void withStore(Consumer<CourseStore> work) {
        StoreLocation location = location();
        if (!Database.exists(location)) {
            throw new InputException("There is no store at " + location + ". Check --data or --database.");
        }
        open(location, work);
    }

    /** For the commands with which a course may begin. A preview creates no store, and works in a scratch one. */
    void withAnyStore(PreviewOption preview, Consumer<CourseStore> work) {
        StoreLocation location = location();
        Consumer<CourseStore> checked = store -> {
            store.requireScoredProblems();
            work.accept(store);
        };
        if (Database.exists(location)) {
            open(location, checked);
        } else if (preview.isOn()) {
            out().tell("There is no store at " + location + " yet.");
            ScratchStore.use(FileUtils.getTempDirectory().toPath(), "The preview failed: ",
                    scratch -> open(scratch, checked));
        } else {
            open(location, checked);
            out().tell("A new store was created at " + location + ".");
        }
    }

    AdminOutput out() {
        return new AdminOutput(spec.commandLine());
    }

    private StoreLocation location() {
        return options.location(spec.commandLine().getErr());
    }

    private static Enrolment enrolment(CourseStore store) {
        return new Enrolment(new PreviewOption().changes(store));
    }

    private void open(StoreLocation location, Consumer<CourseStore> work) {
        boolean wasOld = Database.isOld(location);
        try (Database database = Database.open(location)) {
            if (wasOld) {
                out().tell("The store's format was brought up to date. An older Needle can no longer open it.");
            }
            work.accept(new CourseStore(course.open(), database, Clock.systemUTC()));
        } catch (RuntimeException e) {
            throw Database.isOutage(e) && !(e instanceof InputException)
                    ? new InputException("The store " + location + " failed: " + Database.causeOf(e), e) : e;
        }
    }

    static byte[] bytes(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_MIB << 20) {
                throw new InputException(file + " is not a file of at most " + LARGEST_MIB + " MiB.");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read. Check its permissions.", e);
        }
    }
}
