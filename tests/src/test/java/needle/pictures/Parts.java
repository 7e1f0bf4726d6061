package needle.pictures;

import java.util.List;
import java.util.stream.IntStream;
import needle.judge.Grid.Cell;
import needle.judge.Grid.Ink;
import needle.judge.Grid.Row;
import needle.judge.Texts;
import needle.judge.Translated;
import needle.support.text.Show;

/** Words and rows that the pictures share. */
final class Parts {
    static final Translated BLANK = Translated.same("");
    static final Translated TICK = Translated.same("✓");

    private static final Texts TEXTS = new Texts(Parts.class);

    private Parts() {
    }

    static Translated say(String key, Object... arguments) {
        return TEXTS.translated(key, arguments);
    }

    static Translated number(int value) {
        return Translated.same(Integer.toString(value));
    }

    static String letter(String word, int index) {
        char letter = word.charAt(index);
        return letter == ' ' ? "␣" : Show.character(letter);
    }

    /** The numbers from 0, the first of them in this column. */
    static Row<Translated> indices(int count, int column) {
        return row(BLANK, IntStream.range(0, count)
                .mapToObj(i -> new Cell(column + i, Integer.toString(i), Ink.HEADING)).toList());
    }

    static Row<Translated> letters(String labelKey, String word, int column) {
        return row(say(labelKey), IntStream.range(0, word.length())
                .mapToObj(i -> new Cell(column + i, letter(word, i), Ink.PLAIN)).toList());
    }

    static Row<Translated> row(Translated label, List<Cell> cells) {
        return new Row<>(label, cells, BLANK, false);
    }
}
