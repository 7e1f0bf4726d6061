package needle.testkit.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps {@code docs/prices.md} equal to the allow-list. */
class PricesPageTest {
    private static final Path PAGE = Path.of(System.getProperty("needle.home"), "docs", "prices.md");
    private static final String MARKER = "<!-- PricesPageTest derives all that follows from allow-list.yaml. -->\n";

    private final AllowList allowList = new AllowList();

    @Test
    void theTablesAreThoseOfTheAllowList() throws IOException {
        String page = Files.readString(PAGE).replace("\r\n", "\n");
        String current = page.substring(0, page.indexOf(MARKER)) + MARKER + tables();
        Path copy = Files.writeString(Path.of("target", "prices.md"), current);
        assertTrue(current.equals(page), "docs/prices.md is out of date. Replace it with " + copy.toAbsolutePath());
    }

    @Test
    void everyTermIsExplained() throws IOException {
        String page = Files.readString(PAGE);
        String prose = page.substring(0, page.indexOf(MARKER.strip()));
        String prices = tables().lines().filter(line -> line.startsWith("| "))
                .map(line -> line.substring(line.lastIndexOf(" | "))).collect(Collectors.joining());
        assertEquals(List.of(), Pattern.compile("\\w+(?=\\()").matcher(prices).results().map(MatchResult::group)
                .distinct().filter(term -> !prose.contains("`" + term + "`")).toList());
    }

    private String tables() {
        return table("Java 17", "allowed") + table("Added in Java 18 to 25", "newer")
                + table("What a problem's ban does not cover", "harmless");
    }

    private String table(String title, String section) {
        StringBuilder table = new StringBuilder("\n## " + title + "\n\n| Classes | Members | Price |\n|---|---|---|\n");
        for (Map.Entry<String, Map<String, String>> row : allowList.section(section).entrySet()) {
            String classes = code(row.getKey().replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "").replace('$', '.'));
            for (Map.Entry<String, String> line : row.getValue().entrySet()) {
                table.append("| ").append(classes).append(" | ").append(code(line.getValue())).append(" | `")
                        .append(line.getKey().replaceAll("count\\((\\d+)\\)", "$1")).append("` |\n");
                classes = "";
            }
        }
        return table.toString();
    }

    private static String code(String words) {
        return PriceTable.words(words).stream().collect(Collectors.joining("`, `", "`", "`"));
    }
}
