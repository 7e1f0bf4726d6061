package needle.grader.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import needle.grader.score.ProblemGrade;
import needle.judge.Hint;

/** Counts how many students made each mistake. */
final class Mistakes {
    /** A mistake, and the number of students who made it. */
    record Mistake(String problem, String text, int students) {
    }

    private record Key(String problem, String cause) {
    }

    private final Words words;
    private final Map<Key, Mistake> counted = new HashMap<>();

    Mistakes(Words words) {
        this.words = words;
    }

    /** Counts each hint once. Without a hint only the first failure counts, as the others mostly follow from it. */
    void add(ProblemGrade problem) {
        List<Finding> findings = Finding.of(problem.groups());
        Map<String, String> causes = new HashMap<>();
        for (Finding finding : findings) {
            Hint hint = finding.test().hint();
            if (hint != null) {
                causes.putIfAbsent(hint.id(), hint.text());
            }
        }
        if (causes.isEmpty() && !findings.isEmpty()) {
            Finding first = findings.get(0);
            String verdict = words.verdict(first.test().verdict());
            String text = first.concernsWholeProblem() ? verdict : words.say("pair", first.group().title(), verdict);
            causes.put(text, text);
        }
        causes.forEach((cause, text) -> counted.merge(new Key(problem.id(), cause),
                new Mistake(problem.title(), text, 1),
                (known, one) -> new Mistake(known.problem(), known.text(), known.students() + 1)));
    }

    List<Mistake> mostCommon(int limit) {
        return counted.values().stream()
                .sorted(Comparator.comparingInt(Mistake::students).reversed()
                        .thenComparing(Mistake::problem).thenComparing(Mistake::text))
                .limit(limit)
                .toList();
    }
}
