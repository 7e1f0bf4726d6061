package needle.support.answer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import needle.search.Hashing;
import needle.support.answer.Question.Kind;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Samples;
import needle.support.input.Shapes;

/** The methods of Rabin-Karp. */
public final class RabinKarpQuestions {
    /** The textbook example: the window 67399 has the hash of 31415. */
    public static final Input DIGITS = Input.of("2359023141526739921", "31415").hashedBy(new Hashing('0', 10, 13));

    private static final Cases SAMPLE = Samples.SINGLE_MATCHES.hashedBy(Shapes.MEDIUM_PRIME);

    public static final Question INDEX_OF = SearchQuestions
            .search("indexOf(%1$s, %2$s, %4$s)", SearchQuestions::firstMatch, SAMPLE, HashCauses::ofSearch)
            .withExamples(DIGITS);
    public static final Question FIND_ALL = SearchQuestions
            .search("findAll(%1$s, %2$s, %4$s)", SearchQuestions::matches, SAMPLE, HashCauses::ofSearch)
            .withExamples(DIGITS);
    public static final Question WINDOW_HASHES =
            new Question(Kind.HASHES, "windowHashes(%1$s, %3$s, %4$s)", RabinKarpQuestions::windowHashes, DIGITS)
                    .withMistakes(Mistakes.of(HashCauses::ofHashes).tolerating(RabinKarpQuestions::hashesEachWindow));
    public static final Question SPURIOUS_HITS =
            new Question(Kind.OTHER, "spuriousHits(%1$s, %2$s, %4$s)", RabinKarpQuestions::spuriousHits, DIGITS)
                    .withMistakes(Mistakes.of(HashCauses::ofSpuriousHits)
                            .tolerating(outcome -> outcome.actual() instanceof Answer.Numbers));

    private RabinKarpQuestions() {
    }

    public static int hash(String word, Hashing hashing) {
        long sum = 0;
        long power = 1;
        for (int i = word.length() - 1; i >= 0; i--) {
            sum = Math.floorMod(sum + (word.charAt(i) - hashing.zero()) * power, hashing.modulus());
            power = power * hashing.base() % hashing.modulus();
        }
        return (int) sum;
    }

    /** Of the windows that are as long as the input's pattern. */
    public static int[] windowHashes(Input input) {
        char[] text = input.text().toCharArray();
        int m = input.m();
        int[] hashes = new int[Math.max(0, text.length - m + 1)];
        for (int at = 0; at < hashes.length; at++) {
            boolean sameWindow = at > 0 && Arrays.equals(text, at - 1, at - 1 + m, text, at, at + m);
            hashes[at] = sameWindow ? hashes[at - 1] : hash(new String(text, at, m), input.hashing());
        }
        return hashes;
    }

    private static boolean hashesEachWindow(Outcome outcome) {
        return Math.abs(outcome.actualNumbers().length - outcome.expectedNumbers().length) <= 1;
    }

    public static List<Integer> spuriousHits(Input input) {
        int[] hashes = windowHashes(input);
        int wanted = hash(input.pattern(), input.hashing());
        return IntStream.range(0, hashes.length)
                .filter(at -> hashes[at] == wanted && !input.text().startsWith(input.pattern(), at))
                .boxed().toList();
    }
}
