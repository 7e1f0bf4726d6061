package needle.grader.lms;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;

/**
 * A roster or a gradebook as it was saved: CSV in any encoding and with any separator, an Excel workbook, or the web
 * page that some sites call {@code .xls}.
 *
 * @param charset null for a workbook
 * @param guessed whether the charset is only the likeliest of several
 */
public record TableFile(List<SheetCells> sheets, Charset charset, boolean guessed) {
    public static final int LARGEST_MIB = 16;
    /** What spreadsheets on Windows and macOS save in. Of two that fit equally, the earlier is taken. */
    public static final List<String> CODE_PAGES = List.of("windows-1251", "GB18030", "windows-1252", "windows-1250",
            "Big5", "KOI8-R", "IBM866", "x-MacCyrillic", "x-MacRoman");

    private static final String SEPARATORS = ",;\t|，；";
    private static final int TITLE_LINES = 10;
    private static final Pattern WEB_PAGE = Pattern.compile("(?is)\\s*<.*<table\\b.*");

    /**
     * Of all the ways to read the file, takes the one that fits best.
     *
     * @param what how complaints call the file, such as "The roster a.csv"
     * @param charset null to find it out
     * @param fit how well a sheet's first rows look like what is wanted; 0 for not at all
     */
    public static TableFile read(String what, byte[] content, Charset charset, ToIntFunction<SheetCells> fit) {
        try {
            if (content.length > LARGEST_MIB << 20) {
                throw new IOException("it exceeds the limit of " + LARGEST_MIB + " MiB.");
            }
            return Workbook.recognises(content) ? new TableFile(Workbook.sheets(content), null, false)
                    : ofText(content, charset, fit);
        } catch (JsonProcessingException e) {
            throw error(what, "it is not valid CSV: a quotation mark in it is not closed, or has text after it.");
        } catch (IOException e) {
            throw error(what, e.getMessage());
        }
    }

    public static InputException error(String what, String problem) {
        return new InputException(what + " cannot be used: " + problem);
    }

    /** One way to read a text. A title above the table may have quotation marks that CSV does not allow. */
    private record Reading(Charset charset, Character separator, int titleLines) {
        List<SheetCells> of(String text, int most) throws IOException {
            if (separator == null) {
                return WebPageTables.in(text);
            }
            String[] lines = text.split("\n", titleLines + 1);
            List<List<String>> rows = new ArrayList<>();
            Stream.of(lines).limit(lines.length - 1).forEach(line -> rows.add(List.of(line)));
            rows.addAll(Csv.parse(lines[lines.length - 1], separator, most));
            return List.of(new SheetCells("", rows, separator));
        }
    }

    private static TableFile ofText(byte[] content, Charset chosen, ToIntFunction<SheetCells> fit) throws IOException {
        List<Charset> charsets = chosen == null ? TextDecoder.likelyCharsets(content, CODE_PAGES) : List.of(chosen);
        Reading best = new Reading(charsets.get(0), ',', 0);
        int bestFit = 0;
        for (Charset charset : charsets) {
            String text = TextDecoder.decode(content, charset);
            if (text.indexOf('\0') >= 0) {
                throw new IOException("it is neither text nor an .xlsx workbook. Save it as .xlsx or as CSV.");
            }
            for (Reading reading : readings(text, charset)) {
                int found = reading.of(text, SheetCells.TITLE_ROWS + 1).stream().mapToInt(fit).max().orElse(0);
                if (found > bestFit) {
                    best = reading;
                    bestFit = found;
                }
            }
        }
        return new TableFile(best.of(TextDecoder.decode(content, best.charset()), Integer.MAX_VALUE), best.charset(),
                charsets.size() > 1);
    }

    private static List<Reading> readings(String text, Charset charset) {
        if (WEB_PAGE.matcher(text).matches()) {
            return List.of(new Reading(charset, null, 0));
        }
        return SEPARATORS.chars().filter(separator -> text.indexOf(separator) >= 0).boxed()
                .flatMap(separator -> IntStream.range(0, TITLE_LINES)
                        .mapToObj(lines -> new Reading(charset, (char) separator.intValue(), lines))
                        .filter(reading -> parses(reading, text)).findFirst().stream())
                .toList();
    }

    private static boolean parses(Reading reading, String text) {
        try {
            reading.of(text, SheetCells.TITLE_ROWS + 1);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
