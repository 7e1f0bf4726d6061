package needle.support.explain;

import needle.support.answer.Outcome;
import needle.support.answer.Probe;
import needle.support.input.Input;

/** Cuts a failing input down, and spells it in plainer letters, for as long as it fails in the same way. */
final class Shrinker {
    /** Up to this length, cutting the text and the pattern together is tried at every alignment. */
    private static final int SHORT_TEXT = 16;

    private final Probe probe;
    private Outcome smallest;

    private Shrinker(Probe probe, Outcome failed) {
        this.probe = probe;
        this.smallest = failed;
    }

    static Outcome shrink(Probe probe, Outcome failed) {
        Shrinker shrinker = new Shrinker(probe, failed);
        Outcome before;
        do {
            before = shrinker.smallest;
            for (int chunk = Integer.highestOneBit(before.input().size()); chunk > 0; chunk /= 2) {
                shrinker.cutText(chunk);
                shrinker.cutPattern(chunk);
            }
            shrinker.simplifyLetters();
        } while (shrinker.smallest != before);
        return shrinker.smallest;
    }

    private void cutText(int chunk) {
        int at = 0;
        while (at + chunk <= input().n() && !probe.isSpent()) {
            if (!adopt(without(input().text(), at, chunk), input().pattern())) {
                at += chunk;
            }
        }
        if (chunk > 1 && chunk < input().n()) {
            adopt(input().text().substring(0, input().n() - chunk), input().pattern());
        }
    }

    private void cutPattern(int chunk) {
        int at = 0;
        while (chunk < input().m() && at + chunk <= input().m() && !probe.isSpent()) {
            if (!cutPatternAt(at, chunk)) {
                at += chunk;
            }
        }
    }

    /** A match survives a cut in the pattern only if the text loses the same characters. */
    private boolean cutPatternAt(int at, int chunk) {
        String text = input().text();
        String pattern = without(input().pattern(), at, chunk);
        int lastWindow = input().n() - input().m();
        int stride = text.length() <= SHORT_TEXT ? 1 : Math.max(1, lastWindow);
        for (int window = 0; window <= lastWindow; window += stride) {
            if (adopt(without(text, window + at, chunk), pattern)) {
                return true;
            }
        }
        return adopt(text, pattern);
    }

    /** Renames each character but a digit to a or b, or else to the first letter that is free. */
    private void simplifyLetters() {
        for (int c : (input().text() + input().pattern()).chars().distinct().toArray()) {
            char free = Alphabets.unusedLetter(input());
            for (char letter : new char[] {'a', 'b', free}) {
                boolean plainer = c < 'a' ? !Character.isDigit(c) : letter < c;
                if (plainer && adopt(input().text().replace((char) c, letter),
                        input().pattern().replace((char) c, letter))) {
                    break;
                }
            }
        }
    }

    private boolean adopt(String text, String pattern) {
        Outcome before = smallest;
        smallest = probe.run(input().with(text, pattern))
                .filter(outcome -> outcome.verdict() == before.verdict() && Probe.isCheap(outcome)).orElse(before);
        return smallest != before;
    }

    private Input input() {
        return smallest.input();
    }

    private static String without(String string, int from, int length) {
        return string.substring(0, from) + string.substring(from + length);
    }
}
