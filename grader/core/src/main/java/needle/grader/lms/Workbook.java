package needle.grader.lms;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads an .xlsx workbook's visible sheets, each cell as Excel shows it. */
final class Workbook {
    private static final int LARGEST_UNPACKED_MIB = 48;
    private static final int MOST_CELLS = 2_000_000;
    /** Excel keeps no more digits of a number. */
    private static final int DIGITS = 15;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private int cells;

    private Workbook() {
    }

    static boolean recognises(byte[] content) {
        return content.length >= 8
                && (ReadableWorkbook.isOOXMLZipHeader(content) || ReadableWorkbook.isOLE2Header(content));
    }

    /** The exception's message says what is wrong with the file. */
    static List<SheetCells> sheets(byte[] content) throws IOException {
        if (ReadableWorkbook.isOLE2Header(content)) {
            throw new IOException("it is a workbook of the old .xls kind, or has a password. Save it as .xlsx, "
                    + "without a password, or as CSV.");
        }
        try {
            return new Workbook().read(content);
        } catch (InputException tooLarge) {
            throw new IOException(tooLarge.getMessage(), tooLarge);
        } catch (IOException | RuntimeException e) {
            throw new IOException("it is damaged, or is no .xlsx workbook. Open it and save it as CSV or .xlsx.", e);
        }
    }

    private List<SheetCells> read(byte[] content) throws IOException {
        requireSmallWhenUnpacked(content);
        List<SheetCells> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    List<List<String>> rows = new ArrayList<>();
                    try (Stream<Row> stored = sheet.openStream()) {
                        stored.forEach(row -> add(row, rows));
                    }
                    sheets.add(new SheetCells(sheet.getName(), rows, null));
                }
            }
        }
        return sheets;
    }

    private static void requireSmallWhenUnpacked(byte[] content) throws IOException {
        long room = (long) LARGEST_UNPACKED_MIB << 20;
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    room -= IOUtils.skip(in, room);
                }
                if (room == 0) {
                    throw tooLarge();
                }
            }
        }
    }

    private void add(Row row, List<List<String>> rows) {
        List<String> texts = row.stream().map(Workbook::text).toList();
        if (!texts.stream().allMatch(String::isEmpty)) {
            int skipped = Math.max(0, row.getRowNum() - 1 - rows.size());
            cells += Math.min(MOST_CELLS, skipped) + texts.size();
            if (cells > MOST_CELLS) {
                throw tooLarge();
            }
            rows.addAll(Collections.nCopies(skipped, List.of()));
            rows.add(texts);
        }
    }

    private static String text(Cell cell) {
        if (cell == null || !(cell.getValue() instanceof BigDecimal stored)) {
            return cell == null ? "" : cell.getText();
        }
        String format = Objects.toString(cell.getDataFormatString(), "").replaceAll("\\[.*?]|\".*?\"", "");
        BigDecimal number = stored.round(new MathContext(DIGITS)).stripTrailingZeros();
        if (format.matches("(?i).*(yy|h:mm).*")) {
            return TIME.format(cell.asDate());
        } else if (number.precision() - number.scale() > DIGITS || number.scale() > 2 * DIGITS) {
            // Its last digits are lost, which must not pass for zeros.
            return String.format(Locale.ROOT, "%.5E", number);
        } else if (format.matches("0+") && number.scale() <= 0) {
            return StringUtils.leftPad(number.toPlainString(), format.length(), '0');
        }
        int decimals = format.matches("0\\.0+") ? format.length() - 2 : 0;
        return number.setScale(Math.max(decimals, number.scale())).toPlainString();
    }

    private static InputException tooLarge() {
        return new InputException("it is too large a workbook. Copy the table into a new one.");
    }
}
