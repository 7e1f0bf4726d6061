package needle.grader.statement;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/** What one statement claims, by the conventions of this package. */
record Statement(Node document) {
    private static final Pattern BUDGET = Pattern.compile("(steps|reads) ?≤.*");
    private static final Pattern EXAMPLE = Pattern.compile("[\\w. ]+\\(.*\\) ?→.*");
    private static final Pattern POINTS = Pattern.compile("\\d+([.,]\\d+)?");
    private static final Pattern PORTABLE_LINK = Pattern.compile(
            "(https?:|mailto:).*|\\.\\./\\.\\./student-template/README(\\.(ru|zh))?\\.md");

    List<String> signatures() {
        return all(FencedCodeBlock.class)
                .filter(block -> "java".equals(block.getInfo()))
                .flatMap(block -> block.getLiteral().lines())
                .map(line -> StringUtils.normalizeSpace(line.replaceFirst("(;|\\{|//).*", "")))
                .filter(line -> line.startsWith("public "))
                .toList();
    }

    List<String> budgets() {
        return code().filter(BUDGET.asMatchPredicate()).toList();
    }

    List<String> examples() {
        return code().filter(EXAMPLE.asMatchPredicate()).toList();
    }

    /** The rows, as {@link #share}s, of each table that mentions one of these groups. */
    List<String> shares(Collection<String> groupIds) {
        return all(TableBlock.class)
                .map(table -> Markdown.all(table, TableRow.class).toList())
                .filter(rows -> rows.stream().flatMap(row -> idIn(row).stream()).anyMatch(groupIds::contains))
                .flatMap(List::stream)
                .flatMap(row -> idIn(row).flatMap(id -> pointsIn(row).map(points -> share(id, points))).stream())
                .toList();
    }

    static String share(String groupId, BigDecimal points) {
        return groupId + ": " + points.stripTrailingZeros().toPlainString();
    }

    /** Whether the code spans of a single paragraph hold all these words. */
    boolean namesTogether(List<String> words) {
        return all(Paragraph.class).anyMatch(paragraph -> Markdown.all(paragraph, Code.class)
                .flatMap(code -> Stream.of(code.getLiteral().split("\\W+")))
                .toList()
                .containsAll(words));
    }

    /** The links and pictures that would lead nowhere in a handout. */
    List<String> strayLinks() {
        return Stream.concat(
                all(Link.class).map(Link::getDestination).filter(PORTABLE_LINK.asMatchPredicate().negate()),
                all(Image.class).map(Image::getDestination)).toList();
    }

    private Stream<String> code() {
        return Stream.concat(all(Code.class).map(Code::getLiteral),
                all(FencedCodeBlock.class).flatMap(block -> block.getLiteral().lines()))
                .map(line -> line.replace('\u00A0', ' ').strip());
    }

    private static Optional<String> idIn(TableRow row) {
        return Markdown.all(row.getFirstChild(), Code.class).map(Code::getLiteral).findFirst();
    }

    private static Optional<BigDecimal> pointsIn(TableRow row) {
        return Optional.of(Markdown.text(row.getLastChild()).strip())
                .filter(POINTS.asMatchPredicate())
                .map(number -> new BigDecimal(number.replace(',', '.')));
    }

    private <T> Stream<T> all(Class<T> type) {
        return Markdown.all(document, type);
    }
}
