package needle.grader.lms;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import needle.testkit.base.Printable;

/** Tables as spreadsheets read and write them. */
public final class Csv {
    private static final CsvMapper MAPPER = CsvMapper.builder()
            .enable(CsvParser.Feature.WRAP_AS_ARRAY)
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .build();
    /** A spreadsheet that expects the other separator starts a cell after each comma or semicolon. */
    private static final Pattern FORMULA = Pattern.compile("(^|[,;])(?=[\\h\\v\"]*[-=+@－＝＋＠])");

    private Csv() {
    }

    public static List<List<String>> parse(String text, char separator) throws IOException {
        return parse(text, separator, Integer.MAX_VALUE);
    }

    /** Only the first rows. */
    static List<List<String>> parse(String text, char separator, int most) throws IOException {
        try (MappingIterator<List<String>> reader = MAPPER.readerForListOf(String.class)
                .with(CsvSchema.emptySchema().withColumnSeparator(separator)).readValues(text)) {
            List<List<String>> rows = new ArrayList<>();
            while (rows.size() < most && reader.hasNextValue()) {
                rows.add(reader.nextValue());
            }
            return rows;
        }
    }

    /** With a byte-order mark, without which Excel does not read UTF-8. */
    public static String render(List<List<String>> rows, char separator) {
        CsvSchema schema = CsvSchema.emptySchema().withColumnSeparator(separator).withLineSeparator("\r\n");
        try {
            return "\uFEFF" + MAPPER.writer(schema).writeValueAsString(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts an apostrophe before whatever a spreadsheet would run as a formula. */
    public static String inert(String text) {
        return FORMULA.matcher(text).replaceAll("$1'");
    }

    /** People's text as a cell: one printable line, and no formula. */
    public static String text(String text) {
        return inert(Printable.line(text));
    }
}
