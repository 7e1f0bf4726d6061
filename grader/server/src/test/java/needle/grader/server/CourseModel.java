package needle.grader.server;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import needle.grader.server.rules.UploadFile;

/** The manual's rules for one assignment, written as plainly as can be and with none of the judge's code. */
final class CourseModel {
    final Map<String, String> groups = new TreeMap<>(Map.of("first", "A", "second", "A", "third", "B"));
    /** By login, and by a group's name. */
    final Map<String, Integer> extensions = new HashMap<>();
    final Map<String, Deque<Integer>> adjustments = new HashMap<>();
    final List<Sent> uploads = new ArrayList<>();
    Map<String, Integer> points = Map.of("naive", 10);
    Instant due = TestJudge.START.plus(Duration.ofDays(1));
    int lateDays = 2;
    int penalty = 10;
    int cap = 99;

    /** One acknowledged upload. */
    static final class Sent {
        long id;
        String login;
        Instant at;
        /** By problem. */
        Map<String, UploadFile> files;
        int daysKept;
        boolean waiting = true;
        boolean wasSetAside;
        boolean inRejudge;
        /** By problem, the percentage earned; null until it is graded. */
        Map<String, Integer> result;
        Map<String, Integer> proposed;
    }

    boolean isOpenFor(String login, Instant now) {
        return !now.isAfter(due.plus(Duration.ofDays(days(login) + lateDays)));
    }

    void extend(String holder, int days) {
        extensions.put(holder, days);
        if (days == 0) {
            uploadsOf(holder).forEach(each -> each.daysKept = 0);
        }
    }

    void move(String login, String group) {
        if (!groups.get(login).equals(group)) {
            uploadsOf(login).forEach(each ->
                    each.daysKept = Math.max(each.daysKept, extensions.getOrDefault(groups.get(login), 0)));
            groups.put(login, group);
        }
    }

    Deque<Integer> adjustmentsOf(String login) {
        return adjustments.computeIfAbsent(login, unused -> new ArrayDeque<>());
    }

    /** In hundredths; null for an empty cell. */
    Integer total(String login) {
        int adjustment = adjustmentsOf(login).stream().mapToInt(each -> each * 100).sum();
        Collection<Integer> best = problems(login).values();
        return best.isEmpty() && adjustment == 0 ? null
                : Math.max(0, adjustment + best.stream().mapToInt(each -> each).sum());
    }

    /** In hundredths, for those that were attempted. */
    Map<String, Integer> problems(String login) {
        Map<String, Integer> best = new TreeMap<>();
        points.forEach((problem, worth) -> {
            Set<UploadFile> used = new HashSet<>();
            for (Sent upload : uploadsOf(login)) {
                UploadFile version = upload.files.get(problem);
                if (upload.result != null && upload.result.containsKey(problem)
                        && (used.size() < cap || used.contains(version))) {
                    if (!upload.wasSetAside) {
                        used.add(version);
                    }
                    best.merge(problem, worth * upload.result.get(problem) * (100 - lost(upload)) / 100, Math::max);
                }
            }
        });
        return best;
    }

    private List<Sent> uploadsOf(String login) {
        return uploads.stream().filter(each -> each.login.equals(login)).toList();
    }

    private int days(String login) {
        return Math.max(extensions.getOrDefault(login, 0), extensions.getOrDefault(groups.get(login), 0));
    }

    private int lost(Sent upload) {
        Instant own = due.plus(Duration.ofDays(Math.max(days(upload.login), upload.daysKept)));
        int late = (int) Math.max(0, Math.ceil(Duration.between(own, upload.at).toSeconds() / 86_400.0));
        return late > lateDays ? 100 : Math.min(100, late * penalty);
    }
}
