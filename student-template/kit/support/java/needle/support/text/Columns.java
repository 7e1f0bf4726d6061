package needle.support.text;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import needle.testkit.base.DisplayWidth;

/** Lines up rows of cells for a terminal, where a Chinese character takes two columns. */
public final class Columns {
    private final List<List<String>> rows = new ArrayList<>();
    private final int gap;

    public Columns(int gap) {
        this.gap = gap;
    }

    public static int width(String text) {
        return DisplayWidth.of(text);
    }

    /** Breaks a sentence into lines, between words or between Chinese characters. */
    static String wrap(String sentence, int columns) {
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(sentence);
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int last = 0, next = breaks.next(); next != BreakIterator.DONE; last = next, next = breaks.next()) {
            if (last > start && width(sentence.substring(start, next).stripTrailing()) > columns) {
                lines.add(sentence.substring(start, last).stripTrailing());
                start = last;
            }
        }
        lines.add(sentence.substring(start));
        return String.join("\n", lines);
    }

    public Columns row(String... cells) {
        return row(List.of(cells));
    }

    public Columns row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        return rows.stream().map(row -> line(row, widths)).collect(Collectors.joining("\n"));
    }

    private String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < row.size(); i++) {
            line.append(row.get(i)).append(" ".repeat(widths[i] - width(row.get(i)) + gap));
        }
        return line.toString().stripTrailing();
    }
}
