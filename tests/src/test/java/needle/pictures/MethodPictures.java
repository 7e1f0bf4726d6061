package needle.pictures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.judge.Drawing;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.support.answer.Answer;
import needle.support.answer.Probe;
import needle.support.answer.Question;
import needle.support.answer.Question.Kind;
import needle.support.answer.Solution;
import needle.support.input.Input;

/**
 * Chooses and draws the picture of one method.
 *
 * @param student null to show the reference alone
 */
record MethodPictures(WorkedExample example, Solution student, Solution reference) {
    static final int LONGEST_TEXT = 24;
    static final int LONGEST_PATTERN = 12;

    /** Between them they show a search that steps back, skips too little, or skips too much. */
    private static final List<Input> TELLING = List.of(Input.of("aaaaaaaaaaaa", "bcb"), Input.of("aaaaaaab", "aaab"),
            Input.of("aaaaaaaaaaaa", "bcaa"), Input.of("abababab", "abab"));

    /** The picture of a failure on this input or, if that is too long or too short to show one, on another. */
    Optional<Drawing<Translated>> ofFailure(Input input) {
        if (input.n() > LONGEST_TEXT || input.m() > LONGEST_TEXT) {
            return ofLikeFailure(input).or(() -> question().kind() != Kind.SUFFIX_ORDER ? Optional.empty()
                    : MisorderedPair.draw(title(input), student.run(input)));
        }
        RecordedCall own = RecordedCall.of(student, input);
        RecordedCall right = RecordedCall.of(reference, input);
        if (isSearch() ? own.reads().isEmpty() && right.reads().isEmpty() : question().takesText() && input.n() == 0) {
            return ofLikeFailure(input);
        }
        boolean nothingToSee = own.outcome().verdict() == Verdict.FORBIDDEN_CALL
                || !isSearch() && (own.outcome().passed() || own.answer() == null && isTable());
        return nothingToSee ? Optional.empty() : Optional.of(draw(title(input), own, right));
    }

    Optional<Drawing<Translated>> ofLikeFailure(Input failed) {
        for (Input strings : Stream.concat(Stream.of(example.input()), TELLING.stream()).toList()) {
            Input input = forMethod(failed.with(strings.text(), strings.pattern()));
            RecordedCall own = RecordedCall.of(student, input);
            if (!Probe.isCheap(own.outcome()) || own.answer() == null && isTable()) {
                return Optional.empty();
            }
            RecordedCall right = RecordedCall.of(reference, input);
            if (!own.outcome().passed()
                    || isSearch() && new WalkComparison(example.order(), own, right).departure().exists()) {
                return Optional.of(draw(Parts.say("shorter", title(input)), own, right));
            }
        }
        return Optional.empty();
    }

    /** A walk for each search would show the same twice, so the one for the first match is only a number here. */
    Drawing<Translated> on(Input whole) {
        Input input = forMethod(whole);
        RecordedCall own = student == null ? null : RecordedCall.of(student, input);
        RecordedCall right = RecordedCall.of(reference, input);
        return isAside() ? TablePicture.of(title(input), question(), own, right) : draw(title(input), own, right);
    }

    /** Whether this method's picture is a mere table beside the one that shows the algorithm. */
    boolean isAside() {
        return isTable() || question().kind() == Kind.SORTED_MATCHES
                || question().expected(forMethod(example.input())) instanceof Answer.Single;
    }

    Question question() {
        return reference.question();
    }

    private Drawing<Translated> draw(Translated title, RecordedCall own, RecordedCall right) {
        if (isSearch()) {
            return own == null ? WalkPicture.ofReference(title, example.order(), right)
                    : WalkPicture.of(title, example.order(), own, right);
        } else if (isTable()) {
            return TablePicture.of(title, question(), own, right);
        }
        SuffixPicture suffixes = new SuffixPicture(title, own, right);
        return question().kind() == Kind.SUFFIX_ORDER ? suffixes.order()
                : question().takesPattern() ? suffixes.ranges() : suffixes.commonPrefixes();
    }

    private boolean isSearch() {
        return question().kind() == Kind.MATCHES;
    }

    private boolean isTable() {
        return !isSearch() && question().kind() != Kind.SUFFIX_ORDER && !question().takes("sa");
    }

    /** Without a string that the method does not take. Hashing needs the pattern for its length. */
    private Input forMethod(Input input) {
        return input.with(question().takesText() ? input.text() : "",
                question().takesPattern() || input.hashing() != null ? input.pattern() : "");
    }

    private Translated title(Input input) {
        return Translated.same(question().call(input));
    }
}
