package needle.grader.statement;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** Compares the numbers in a translation's tables and code blocks with those of the original. */
final class Figures {
    private static final Pattern THOUSANDS_MARK = Pattern.compile("(?<=\\d)[,\u00A0\u202F](?=\\d{3}(?!\\d))");
    private static final Pattern NUMBER = Pattern.compile("((?<![\\w)\\]])-)?\\d+");

    private Figures() {
    }

    /** The first row that differs. After it the two may be out of step, so the rest would be noise. */
    static Optional<String> firstDifference(Statement original, Statement translation) {
        List<Row> expected = rows(original);
        List<Row> actual = rows(translation);
        for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
            if (i == actual.size()) {
                return Optional.of("lacks the English row " + expected.get(i));
            }
            if (i == expected.size()) {
                return Optional.of("has the row " + actual.get(i) + ", which the English text lacks");
            }
            if (!actual.get(i).numbers().equals(expected.get(i).numbers())) {
                return Optional.of("the row " + actual.get(i) + " differs from the English " + expected.get(i));
            }
        }
        return Optional.empty();
    }

    private static List<Row> rows(Statement statement) {
        return Markdown.all(statement.document(), Node.class)
                .flatMap(Figures::rowsOf)
                .filter(row -> row.cells().stream().anyMatch(NUMBER.asPredicate()))
                .toList();
    }

    private static Stream<Row> rowsOf(Node node) {
        if (node instanceof FencedCodeBlock block) {
            return block.getLiteral().lines().map(line -> new Row(List.of(line.strip().split("\\s+"))));
        }
        if (node instanceof TableRow) {
            return Stream.of(new Row(Markdown.all(node, TableCell.class).map(Markdown::text).toList()));
        }
        return Stream.empty();
    }

    private record Row(List<String> cells) {
        /** Cell by cell, but sorted within a cell, since word order differs between languages. */
        List<String> numbers() {
            return cells.stream()
                    .map(cell -> THOUSANDS_MARK.matcher(cell).replaceAll("").replace('−', '-'))
                    .flatMap(cell -> NUMBER.matcher(cell).results().map(MatchResult::group).sorted())
                    .toList();
        }

        @Override
        public String toString() {
            return cells.stream().collect(Collectors.joining(" | ", "'", "'"));
        }
    }
}
