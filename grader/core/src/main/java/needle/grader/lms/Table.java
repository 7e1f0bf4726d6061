package needle.grader.lms;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.base.InputException;

/** A gradebook as a site exported it or a spreadsheet saved it again. Every row is as wide as the header. */
record Table(String file, List<String> header, List<List<String>> rows) {
    /** The first table in the file that is wanted. Title rows may stand above its header. */
    static Table read(String file, byte[] content, Predicate<Table> isWanted) {
        return TableFile.read(describe(file), content, null, sheet -> in(file, sheet, isWanted).isPresent() ? 1 : 0)
                .sheets().stream().flatMap(sheet -> in(file, sheet, isWanted).stream()).findFirst()
                .orElseThrow(() -> error(file, "it is neither a Moodle grading worksheet nor a Canvas gradebook "
                        + "export. Give the file as the site made it, with its columns in their order."))
                .checked();
    }

    private static Optional<Table> in(String file, SheetCells sheet, Predicate<Table> isWanted) {
        List<List<String>> rows = sheet.rows();
        return IntStream.range(0, Math.min(SheetCells.TITLE_ROWS, rows.size())).filter(i -> rows.get(i).size() > 2)
                .mapToObj(i -> of(file, rows.subList(i, rows.size())))
                .filter(table -> table.header.size() > 2 && isWanted.test(table)).findFirst();
    }

    /** The file's bytes, or just enough of them to show that it is too large. */
    static byte[] content(Path file) {
        if (!Files.isRegularFile(file)) {
            throw error(file.toString(), "there is no such file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes((TableFile.LARGEST_MIB << 20) + 1);
        } catch (IOException e) {
            throw error(file.toString(), "it cannot be read. Check its permissions.");
        }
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
                .filter(i -> titles.stream().anyMatch(SheetCells.clean(header.get(i))::equalsIgnoreCase)).findFirst();
    }

    Stream<String> cells(int column) {
        return rows.stream().map(row -> SheetCells.clean(row.get(column)));
    }

    InputException error(String problem) {
        return error(file, problem);
    }

    private static InputException error(String file, String problem) {
        return TableFile.error(describe(file), problem);
    }

    private static String describe(String file) {
        return "The gradebook " + file;
    }
}
