package needle.grader.report;

import java.util.function.Function;
import needle.judge.Grid;
import needle.testkit.base.DisplayWidth;

/** Lays out a grid: labels on the left, cells of one size, notes on the right. */
final class GridSvg {
    private static final int ROW = 28;
    private static final int HEADING_ROW = 16;
    private static final int LEAST_COLUMN = 26;
    private static final int GAP = 2;
    private static final int MARGIN = 8;
    /** Widths of a Latin letter, with some to spare since the font is the reader's. */
    private static final int CELL_LETTER = 9;
    private static final int LABEL_LETTER = 7;

    private final Svg svg = new Svg();
    private final int left;
    private final int column;
    private final int right;
    private final int width;

    private GridSvg(Grid<String> grid) {
        left = widest(grid, Grid.Row::label) + 2 * MARGIN;
        column = Math.max(LEAST_COLUMN, MARGIN + CELL_LETTER * grid.rows().stream()
                .flatMap(row -> row.cells().stream()).mapToInt(cell -> DisplayWidth.of(cell.text())).max().orElse(0));
        right = left + column * grid.rows().stream().flatMap(row -> row.cells().stream())
                .mapToInt(cell -> cell.column() + 1).max().orElse(0);
        width = right + widest(grid, Grid.Row::note) + 2 * MARGIN;
    }

    static String of(Grid<String> grid) {
        GridSvg picture = new GridSvg(grid);
        int top = GAP;
        for (Grid.Row<String> row : grid.rows()) {
            boolean heading = !row.cells().isEmpty()
                    && row.cells().stream().allMatch(cell -> cell.ink() == Grid.Ink.HEADING);
            picture.draw(row, top, heading ? HEADING_ROW : ROW);
            top += heading ? HEADING_ROW : ROW;
        }
        return picture.svg.finish(picture.width, top + GAP, grid.description());
    }

    private void draw(Grid.Row<String> row, int top, int height) {
        int baseline = top + height / 2 + 4;
        if (row.flagged()) {
            svg.box("band", 0, top, width, height);
        }
        svg.text("label", left - MARGIN, baseline, row.label());
        for (Grid.Cell cell : row.cells()) {
            int x = left + cell.column() * column;
            if (cell.ink() != Grid.Ink.HEADING) {
                svg.box(cell.ink().toString(), x + 1, top + GAP, column - GAP, height - 2 * GAP);
            }
            // A badge takes the upper right corner, so the text makes way.
            int shift = cell.badge() == null ? 0 : 2;
            svg.text(cell.ink() == Grid.Ink.PLAIN ? "" : cell.ink().toString(), x + column / 2 - shift,
                    baseline + 1 + shift, cell.text());
            if (cell.badge() != null) {
                svg.text("badge", x + column - GAP, top + 10, cell.badge());
            }
        }
        svg.text("aside", right + MARGIN, baseline, row.note());
    }

    private static int widest(Grid<String> grid, Function<Grid.Row<String>, String> part) {
        return LABEL_LETTER * grid.rows().stream().map(part).mapToInt(DisplayWidth::of).max().orElse(0);
    }
}
