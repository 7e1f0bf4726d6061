package needle.grader.lms;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import org.apache.commons.lang3.StringUtils;

/** A CSV file as a site exported it or a spreadsheet saved it again. Every row is as wide as the header. */
record Table(Path file, List<String> header, List<List<String>> rows) {
    private static final int LARGEST_MIB = 16;
    private static final int TITLE_LINES = 10;

    /** Tries each separator, and each of the first lines as the header, until the table is one that is wanted. */
    static Table read(Path file, Predicate<Table> isWanted) {
        List<String> lines = List.of(text(file).split("\n"));
        String fault = null;
        for (int skipped = 0; skipped < Math.min(TITLE_LINES, lines.size()); skipped++) {
            String rest = String.join("\n", lines.subList(skipped, lines.size()));
            for (char separator : ",;\t".toCharArray()) {
                try {
                    List<List<String>> rows = StringUtils.countMatches(lines.get(skipped), separator) < 2
                            ? List.of() : Csv.parse(rest, separator);
                    Table table = of(file, rows);
                    if (table.header.size() > 2 && isWanted.test(table)) {
                        return table.checked();
                    }
                } catch (IOException e) {
                    fault = fault == null && e instanceof JsonProcessingException known
                            ? "it is not valid CSV (" + known.getOriginalMessage() + "). Download it again." : fault;
                }
            }
        }
        throw error(file, fault != null ? fault : "it is neither a Moodle grading worksheet nor a Canvas gradebook "
                + "export. Give the CSV file as the site made it, with its columns in their order.");
    }

    private static String text(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw error(file, "there is no such file.");
            }
            if (Files.size(file) > LARGEST_MIB << 20) {
                throw error(file, "it exceeds the limit of " + LARGEST_MIB + " MiB.");
            }
            String text = TextDecoder.decode(Files.readAllBytes(file));
            if (text.indexOf('\0') >= 0) {
                throw error(file, "it is not text. If it is an Excel workbook, save it as CSV.");
            }
            return text;
        } catch (IOException e) {
            throw error(file, "it cannot be read. Check its permissions.");
        }
    }

    private static Table of(Path file, List<List<String>> cells) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : cells) {
            int end = row.size();
            while (end > 0 && row.get(end - 1).isBlank()) {
                end--;
            }
            if (end > 0) {
                List<String> padded = new ArrayList<>(row.subList(0, end));
                while (!rows.isEmpty() && padded.size() < rows.get(0).size()) {
                    padded.add("");
                }
                rows.add(List.copyOf(padded));
            }
        }
        return rows.isEmpty() ? new Table(file, List.of(), rows)
                : new Table(file, rows.get(0), rows.subList(1, rows.size()));
    }

    private Table checked() {
        for (List<String> row : rows) {
            if (row.size() > header.size()) {
                throw error("the row '" + row.get(0) + "' has more cells than the header. Download it again.");
            }
        }
        return this;
    }

    /** The first column that has one of these titles. */
    OptionalInt column(Collection<String> titles) {
        return IntStream.range(0, header.size())
                .filter(i -> titles.stream().anyMatch(clean(header.get(i))::equalsIgnoreCase)).findFirst();
    }

    /** A cell without the spaces, plain or not, that people and sites put around it. */
    static String clean(String cell) {
        return StringUtils.normalizeSpace(cell).strip();
    }

    InputException error(String problem) {
        return error(file, problem);
    }

    private static InputException error(Path file, String problem) {
        return new InputException("The gradebook " + file + " cannot be used: " + problem);
    }
}
