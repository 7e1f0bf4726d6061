package needle.grader.server.workbench;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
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
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Tables;
import needle.grader.server.view.ReaderView;

/** Takes uploads. Nothing is unpacked or compiled here: an upload is checked against the rules, stored and queued. */
public record Uploads(CourseStore store) {
    /** These three are for each person. */
    static final int MOST_IN_A_MINUTE = 60;
    static final int MOST_WAITING = 20;
    static final int MOST_MIB_IN_A_DAY = 200;

    /** A repeat is answered with the upload that it repeats. */
    public record Receipt(Upload upload, boolean repeat) {
    }

    /** When this returns, the upload is on disk. */
    public Receipt receive(Person person, String assignmentId, Instant receivedAt, List<UploadFile> files) {
        long bytes = files.stream().mapToLong(file -> file.content().length).sum();
        if (files.isEmpty()) {
            throw Refusal.Kind.INVALID.because("no-file");
        } else if (files.size() > UploadLimits.MOST_FILES || bytes > (long) UploadLimits.LARGEST_MIB << 20) {
            throw UploadLimits.tooLarge();
        }
        String hash = UploadFile.hashOf(files);
        return store.database().write(tables -> {
            JudgeAssignment assignment = ReaderView.visible(store, tables, person, assignmentId);
            List<Upload> last = tables.uploads().before(Long.MAX_VALUE, assignmentId, person.id(), 1);
            if (!last.isEmpty() && last.get(0).hash().equals(hash)) {
                return new Receipt(last.get(0), true);
            }
            if (!person.isStaff() && CourseStore.deadlines(tables, assignment, person).hasClosed(receivedAt)) {
                throw Refusal.Kind.FORBIDDEN.because("closed");
            }
            requireAttemptLeft(tables, assignment, person, files);
            requireAllowance(tables, person, receivedAt, bytes);
            Upload upload = tables.uploads().add(assignmentId, person, receivedAt, hash, files);
            tables.jobs().add(upload);
            return new Receipt(upload, false);
        });
    }

    /** Refuses only what plainly cannot count. Whatever else exceeds a cap is found out once it has been graded. */
    private static void requireAttemptLeft(Tables tables, JudgeAssignment assignment, Person person,
            List<UploadFile> files) {
        if (assignment.attempts() == null) {
            return;
        }
        Set<String> usedUp = tables.counted().of(assignment.id(), person.id()).stream()
                .filter(counted -> !assignment.allowsAnotherAttempt(counted.attempts()))
                .map(Counted::problem).collect(Collectors.toSet());
        Predicate<UploadFile> cannotCount = file -> {
            List<String> problems = assignment.grading().problems().stream().filter(problem -> problem.sources()
                    .stream().anyMatch(source -> lastPart(source).equals(lastPart(file.name()))))
                    .map(Problem::id).toList();
            return !problems.isEmpty() && usedUp.containsAll(problems);
        };
        if (usedUp.containsAll(assignment.problemIds()) || files.stream().allMatch(cannotCount)) {
            throw Refusal.Kind.FORBIDDEN.because("no-attempts", assignment.attempts());
        }
    }

    private static void requireAllowance(Tables tables, Person person, Instant now, long bytes) {
        if (tables.jobs().ofPerson(person.id()).stream().filter(job -> !job.setAside()).count() >= MOST_WAITING) {
            throw Refusal.Kind.TOO_OFTEN.because("too-many-waiting", MOST_WAITING);
        }
        if (tables.uploads().countSince(person, now.minus(Duration.ofMinutes(1))) >= MOST_IN_A_MINUTE) {
            throw Refusal.Kind.TOO_OFTEN.because("too-many-uploads", MOST_IN_A_MINUTE);
        }
        if (tables.uploads().bytesSince(person, now.minus(Duration.ofDays(1))) + bytes
                > (long) MOST_MIB_IN_A_DAY << 20) {
            throw Refusal.Kind.TOO_OFTEN.because("too-many-bytes", MOST_MIB_IN_A_DAY);
        }
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
