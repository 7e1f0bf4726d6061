package needle.support.explain;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import needle.support.answer.Answer;
import needle.support.answer.Outcome;
import needle.support.answer.Positions;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;
import needle.support.text.Messages;
import needle.support.text.Picture;
import needle.support.text.Show;

/**
 * Where a wrong answer first departs from the right one.
 *
 * @param index the entry to keep in view when a long answer is cut
 * @param words empty if the two answers say it all
 */
record Difference(int index, String words) {
    private static final Difference PLAIN_TO_SEE = new Difference(0, "");

    static Difference of(Kind kind, Outcome outcome) {
        if (outcome.expected() instanceof Answer.Table expected && outcome.actual() instanceof Answer.Table actual) {
            return ofTables(expected.entries(), actual.entries());
        }
        Difference entry = ofLists(items(outcome.expected()), items(outcome.actual()));
        Optional<String> words = switch (kind) {
            case MATCHES, SORTED_MATCHES -> Positions.of(outcome).flatMap(Difference::ofMatches);
            case SUFFIX_ORDER -> misorderedSuffixes(outcome).map(order -> entry.words + "\n" + order);
            case RANKS -> ofRanks(outcome);
            default -> Optional.empty();
        };
        return new Difference(entry.index, words.orElse(entry.words));
    }

    private static List<? extends Answer> items(Answer answer) {
        if (answer instanceof Answer.Numbers numbers) {
            return Arrays.stream(numbers.values()).mapToObj(Answer.Single::new).toList();
        }
        return answer instanceof Answer.Sequence sequence ? sequence.items() : null;
    }

    private static Difference ofLists(List<? extends Answer> expected, List<? extends Answer> actual) {
        if (expected == null || actual == null) {
            return PLAIN_TO_SEE;
        }
        int index = Arrays.mismatch(expected.toArray(), actual.toArray());
        if (index == expected.size()) {
            return new Difference(index, Messages.get("differs.too-long", expected.size()));
        }
        return new Difference(index, index == actual.size()
                ? Messages.get("differs.too-short", expected.size(), actual.size())
                : Messages.get("differs.entry", index, expected.get(index).show(0), actual.get(index).show(0)));
    }

    private static Difference ofTables(Map<Character, Integer> expected, Map<Character, Integer> actual) {
        char key = Stream.concat(actual.keySet().stream(), expected.keySet().stream())
                .filter(each -> !expected.containsKey(each) || !expected.get(each).equals(actual.get(each)))
                .findFirst().orElseThrow();
        String form = !expected.containsKey(key) ? "extra-key" : actual.containsKey(key) ? "value" : "missing-key";
        return new Difference((int) expected.keySet().stream().filter(each -> each < key).count(),
                Messages.get("differs." + form, "'" + Show.character(key) + "'", expected.get(key), actual.get(key)));
    }

    private static Optional<String> ofMatches(Positions positions) {
        Input input = positions.outcome().input();
        return positions.firstFalse().map(at -> falseMatch(input, at))
                .or(() -> positions.firstMissed().map(at -> Messages.get("differs.missed", at) + picture(input, at)));
    }

    private static String falseMatch(Input input, int at) {
        return at < 0 || at >= input.n()
                ? Messages.get("differs.outside", at) : Messages.get("differs.false", at) + picture(input, at);
    }

    private static Optional<String> ofRanks(Outcome outcome) {
        if (!(outcome.expected() instanceof Answer.Ranks expected && outcome.actual() instanceof Answer.Ranks actual)) {
            return Optional.empty();
        }
        Input input = outcome.input();
        for (int rank = 0; rank < input.n(); rank++) {
            boolean belongs = rank >= expected.from() && rank < expected.to();
            if (belongs != (rank >= actual.from() && rank < actual.to())) {
                int start = input.suffixes().start(rank);
                return Optional.of(Messages.get(belongs ? "differs.rank-missed" : "differs.rank-false", rank, start)
                        + picture(input, start));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> misorderedSuffixes(Outcome outcome) {
        String text = outcome.input().text();
        if (!(outcome.actual() instanceof Answer.Numbers actual)) {
            return Optional.empty();
        }
        int[] right = outcome.input().suffixes().array();
        int rank = Arrays.mismatch(right, actual.values());
        if (rank == right.length || rank == actual.values().length) {
            return Optional.empty();
        }
        int early = actual.values()[rank];
        return Arrays.stream(right, rank, right.length).anyMatch(start -> start == early)
                ? Optional.of(Messages.get("differs.suffixes", Show.string(text.substring(right[rank])),
                        Show.string(text.substring(early))))
                : Optional.empty();
    }

    private static String picture(Input input, int at) {
        return "\n" + new Picture(input.text(), input.pattern(), at).draw();
    }
}
