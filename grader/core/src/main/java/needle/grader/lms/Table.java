package needle.grader.lms;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import org.apache.commons.lang3.StringUtils;

/** A CSV file as a site exported it or a spreadsheet saved it again. Every row is as wide as the header. */
record Table(String file, List<String> header, List<List<String>> rows) {
    private static final int LARGEST_MIB = 16;
    private static final int TITLE_LINES = 10;

    /** Tries each separator, and each of the first lines as the header, until the table is one that is wanted. */
    static Table read(String file, byte[] content, Predicate<Table> isWanted) {
        List<String> lines = List.of(text(file, content).split("\n"));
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

    /** The file's bytes, or just enough of them to show that it is too large. */
    static byte[] content(Path file) {
        if (!Files.isRegularFile(file)) {
            throw error(file.toString(), "there is no such file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes((LARGEST_MIB << 20) + 1);
        } catch (IOException e) {
            throw error(file.toString(), "it cannot be read. Check its permissions.");
        }
    }

    private static String text(String file, byte[] content) {
        if (content.length > LARGEST_MIB << 20) {
            throw error(file, "it exceeds the limit of " + LARGEST_MIB + " MiB.");
        }
        String text = TextDecoder.decode(content);
        if (text.indexOf('\0') >= 0) {
            throw error(file, "it is not text. If it is an Excel workbook, save it as CSV.");
        }
        return text;
    }

    private static Table of(String file, List<List<String>> cells) {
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

    Stream<String> cells(int column) {
        return rows.stream().map(row -> clean(row.get(column)));
    }

    /** A cell without the spaces, plain or not, that people and sites put around it. */
    static String clean(String cell) {
        return StringUtils.normalizeSpace(cell).strip();
    }

    InputException error(String problem) {
        return error(file, problem);
    }

    private static InputException error(String file, String problem) {
        return new InputException("The gradebook " + file + " cannot be used: " + problem);
    }
}
