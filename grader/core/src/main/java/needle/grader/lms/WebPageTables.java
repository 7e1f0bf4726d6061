package needle.grader.lms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads the tables of a web page. A cell that spans several rows stands in each of them. */
final class WebPageTables {
    private static final int WIDEST = 256;

    private record Spanning(String text, int endRow) {
    }

    private WebPageTables() {
    }

    static List<SheetCells> in(String html) {
        return Jsoup.parse(html).select("table:not(:has(table))").stream().map(WebPageTables::cellsOf).toList();
    }

    private static SheetCells cellsOf(Element table) {
        List<List<String>> rows = new ArrayList<>();
        Map<Integer, Spanning> above = new HashMap<>();
        for (Element tr : table.select("tr")) {
            above.values().removeIf(cell -> cell.endRow() <= rows.size());
            List<String> row = new ArrayList<>();
            Iterator<Element> cells = tr.select("td, th").iterator();
            while (row.size() < WIDEST && (cells.hasNext() || above.containsKey(row.size()))) {
                if (above.containsKey(row.size())) {
                    row.add(above.get(row.size()).text());
                } else {
                    Element cell = cells.next();
                    above.put(row.size(), new Spanning(cell.text(), rows.size() + span(cell, "rowspan")));
                    row.add(cell.text());
                    row.addAll(Collections.nCopies(Math.min(WIDEST, span(cell, "colspan")) - 1, ""));
                }
            }
            rows.add(row);
        }
        return new SheetCells("", rows, null);
    }

    private static int span(Element cell, String attribute) {
        return Math.max(1, NumberUtils.toShort(cell.attr(attribute)));
    }
}
