package needle.grader.server.workbench;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import needle.grader.course.Problem;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Refusal;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.rules.UploadLimits;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Tables;
import needle.grader.server.view.ReaderView;

/** Takes uploads. Nothing is unpacked or compiled here: an upload is checked against the rules, stored and queued. */
public record Uploads(CourseStore store) {
    /** These are for each person. */
    static final int MOST_IN_A_MINUTE = 60;
    static final int MOST_WAITING = 20;

    /** A repeat is answered with the upload that it repeats. */
    public record Receipt(Upload upload, boolean repeat) {
    }

    /** The sender's last upload if it has the same files, and whether the new one merely repeats it. */
    private record Checked(Optional<Upload> same, boolean repeat) {
    }

    /** When this returns, the upload is on disk. */
    public Receipt receive(Person person, String assignmentId, Instant receivedAt, List<UploadFile> files) {
        long bytes = files.stream().mapToLong(file -> file.content().length).sum();
        if (files.isEmpty()) {
            throw Refusal.Kind.INVALID.because("no-file");
        } else if (files.size() > UploadLimits.MOST_FILES || bytes > (long) UploadLimits.LARGEST_MIB << 20) {
            throw UploadLimits.tooLarge();
        } else if (files.stream().anyMatch(file -> file.name().length() > UploadLimits.LONGEST_NAME)) {
            throw Refusal.Kind.INVALID.because("name-too-long", UploadLimits.LONGEST_NAME);
        }
        String hash = UploadFile.hashOf(files);
        // Every receipt waits for the write lock, so all that can be checked without it is.
        Checked checked = store.database().snapshot(tables -> {
            JudgeAssignment assignment = ReaderView.visible(store, tables, person, assignmentId);
            Optional<Upload> same = lastIfSame(tables, assignmentId, person, hash);
            boolean closed = !person.isStaff() && assignment.deadlines()
                    .forWork(receivedAt, tables.extensions().of(assignmentId, person)).hasClosed(receivedAt);
            // The same files use no attempt, and are worth grading again if the assignment now asks more of them.
            if (same.isPresent() && (closed || !new Totals(tables, assignment).isOutdated(same.get()))) {
                return new Checked(same, true);
            } else if (closed) {
                throw Refusal.Kind.FORBIDDEN.because("closed");
            } else if (same.isEmpty() && hasNoAttemptLeft(tables, assignment, person, files)) {
                throw Refusal.Kind.FORBIDDEN.because("no-attempts", assignment.attempts());
            }
            requireAllowance(tables, person, receivedAt, bytes);
            return new Checked(same, false);
        });
        return checked.repeat() ? new Receipt(checked.same().orElseThrow(), true) : store.database().write(tables -> {
            Optional<Upload> same = lastIfSame(tables, assignmentId, person, hash);
            if (same.isPresent() && !same.equals(checked.same())) {
                // The other half of a double click came in between.
                return new Receipt(same.get(), true);
            }
            Upload upload = tables.uploads().add(assignmentId, person, receivedAt, hash, files);
            tables.jobs().add(upload);
            return new Receipt(upload, false);
        });
    }

    private static Optional<Upload> lastIfSame(Tables tables, String assignment, Person person, String hash) {
        return tables.uploads().before(Long.MAX_VALUE, assignment, person.id(), 1).stream()
                .filter(last -> last.hash().equals(hash)).findFirst();
    }

    /** Only for what plainly cannot count. Whatever else exceeds a cap is found out once it has been graded. */
    private static boolean hasNoAttemptLeft(Tables tables, JudgeAssignment assignment, Person person,
            List<UploadFile> files) {
        if (assignment.attempts() == null) {
            return false;
        }
        Set<String> usedUp = tables.counted(assignment.id()).of(person.id()).stream()
                .filter(counted -> !assignment.allowsAnotherAttempt(counted.attempts()))
                .map(Counted::problem).collect(Collectors.toSet());
        Predicate<UploadFile> cannotCount = file -> {
            List<String> problems = assignment.grading().problems().stream().filter(problem -> problem.sources()
                    .stream().anyMatch(source -> lastPart(source).equals(lastPart(file.name()))))
                    .map(Problem::id).toList();
            return !problems.isEmpty() && usedUp.containsAll(problems);
        };
        return usedUp.containsAll(assignment.problemIds()) || files.stream().allMatch(cannotCount);
    }

    private static void requireAllowance(Tables tables, Person person, Instant now, long bytes) {
        if (tables.jobs().ofPerson(person.id()).stream().filter(job -> !job.setAside()).count() >= MOST_WAITING) {
            throw Refusal.Kind.TOO_OFTEN.because("too-many-waiting", MOST_WAITING);
        }
        if (tables.uploads().countSince(person, now.minus(Duration.ofMinutes(1))) >= MOST_IN_A_MINUTE) {
            throw Refusal.Kind.TOO_OFTEN.because("too-many-uploads", MOST_IN_A_MINUTE);
        }
        if (tables.uploads().bytesSince(person, now.minus(Duration.ofDays(1))) + bytes
                > (long) UploadLimits.MOST_MIB_IN_A_DAY << 20) {
            throw UploadLimits.tooManyBytes();
        }
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
