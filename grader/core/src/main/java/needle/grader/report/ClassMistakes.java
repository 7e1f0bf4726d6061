package needle.grader.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import needle.grader.score.HintText;
import needle.grader.score.ProblemGrade;
import needle.judge.Verdict;

/** Notes which students made each mistake. */
final class ClassMistakes {
    /** A mistake, and the students who made it. */
    record Mistake(String problem, String text, List<Maker> makers) {
        int students() {
            return makers.size();
        }
    }

    /** A student, and the link to that problem in their report. */
    record Maker(String name, String link) {
    }

    private record Key(String problem, String cause) {
    }

    private final Phrases words;
    private final Map<Key, Mistake> counted = new HashMap<>();

    ClassMistakes(Phrases words) {
        this.words = words;
    }

    /** Counts each hint once. Without a hint only the first failure counts, as the others mostly follow from it. */
    void add(ProblemGrade problem, Maker maker) {
        // A problem that was not attempted teaches nothing, and a few blank submissions would fill the list.
        List<Finding> findings = Finding.of(problem.groups()).stream()
                .filter(finding -> finding.test().verdict() != Verdict.NOT_IMPLEMENTED).toList();
        Map<String, String> causes = new HashMap<>();
        for (Finding finding : findings) {
            HintText hint = finding.test().hint();
            if (hint != null) {
                causes.putIfAbsent(hint.id(), hint.text());
            }
        }
        if (causes.isEmpty() && !findings.isEmpty()) {
            String text = words.headline(findings.get(0));
            causes.put(text, text);
        }
        causes.forEach((cause, text) -> counted.computeIfAbsent(new Key(problem.id(), cause),
                key -> new Mistake(problem.title(), text, new ArrayList<>())).makers().add(maker));
    }

    List<Mistake> mostCommon(int limit) {
        return counted.values().stream()
                .sorted(Comparator.comparingInt(Mistake::students).reversed()
                        .thenComparing(Mistake::problem).thenComparing(Mistake::text))
                .limit(limit)
                .toList();
    }
}
