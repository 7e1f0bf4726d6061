package needle.grader.server.rules;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Decides which of one person's attempts at one assignment count. */
public record Counting(JudgeAssignment assignment, Extension extension, long person, List<Attempt> attempts) {

    /** Those that came after the allowed attempts were used. Sources that were allowed once stay allowed. */
    public Set<Attempt> overCap() {
        Map<String, Set<String>> versions = new HashMap<>();
        Set<Attempt> over = new HashSet<>();
        for (Attempt attempt : attempts.stream().sorted(Comparator.comparingLong(Attempt::upload)).toList()) {
            Set<String> used = versions.computeIfAbsent(attempt.problem(), problem -> new HashSet<>());
            if (!assignment.allowsAnotherAttempt(used.size()) && !used.contains(attempt.version())) {
                over.add(attempt);
            } else if (!attempt.free()) {
                used.add(attempt.version());
            }
        }
        return over;
    }

    /** For each attempted problem, the best score after penalty. */
    public List<Counted> best() {
        Set<Attempt> over = overCap();
        return attempts.stream().filter(attempt -> !over.contains(attempt))
                .collect(Collectors.groupingBy(Attempt::problem, TreeMap::new, Collectors.toList()))
                .values().stream().map(this::bestOf).toList();
    }

    private Counted bestOf(List<Attempt> allowed) {
        Attempt best = Collections.max(allowed, Comparator.comparing(this::points)
                .thenComparing(Attempt::steps, Comparator.nullsFirst(Comparator.reverseOrder()))
                .thenComparingLong(Attempt::upload));
        return new Counted(person, best.problem(), best.upload(), best.score(), points(best), best.steps(),
                (int) allowed.stream().filter(each -> !each.free()).map(Attempt::version).distinct().count());
    }

    private BigDecimal points(Attempt attempt) {
        return assignment.deadlines().forWork(attempt.receivedAt(), extension)
                .afterPenalty(attempt.score(), attempt.receivedAt());
    }
}
