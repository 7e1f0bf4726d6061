package needle.grader.report;

import java.util.List;
import needle.judge.Drawing;
import needle.judge.Language;
import needle.judge.Translated;
import needle.testkit.base.Printable;

/** A drawing as a figure of inline SVG, with no script and no style of its own. */
public final class DrawingHtml {
    private static final Template TEMPLATE = new Template("drawing");

    private record View(String title, String caption, String legend, List<Panel> panels, String chartSvg) {
    }

    private record Panel(String heading, String svg) {
    }

    private DrawingHtml() {
    }

    /** For a page that has {@link #styleSheet}. */
    public static String of(Drawing<Translated> drawing, Language language) {
        return of(drawing.map(text -> text.in(language)), new Phrases(language));
    }

    /** The CSS of figures. A report's style sheet includes it. */
    public static String styleSheet() {
        return new Template("drawing-style").fill("", new Phrases(Language.EN));
    }

    static String of(Drawing<String> drawing, Phrases words) {
        List<Panel> panels = drawing.grids().stream()
                .map(grid -> new Panel(Printable.line(grid.title()), GridSvg.of(grid))).toList();
        return TEMPLATE.fill(new View(Printable.line(drawing.title()), Printable.line(drawing.caption()),
                Printable.line(drawing.legend()), panels,
                drawing.chart() == null ? null : ChartSvg.of(drawing.chart(), words)), words);
    }
}
