package needle.grader.server.people;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.base.FileNames;
import needle.grader.lms.SheetCells;
import org.apache.commons.lang3.StringUtils;

/**
 * One sheet of a roster, with its header found and its columns told apart.
 *
 * @param headerRow counted from 1; 0 if there is none
 * @param firstRow the index of the first row below the header
 */
record RosterSheet(SheetCells cells, int headerRow, int firstRow, List<RosterColumn> columns) {
    static RosterSheet of(SheetCells cells, RosterChoices choices) {
        List<List<String>> rows = cells.rows();
        int header = Math.min(rows.size(), choices.headerRow() == null ? findHeader(rows) : choices.headerRow());
        List<String> titles = new ArrayList<>(header == 0 ? List.of() : titlesAt(rows, header - 1));
        int first = header > 0 && hasSubtitles(rows, header - 1) ? header + 1 : header;
        List<List<String>> body = rows.subList(first, rows.size());
        if (header == 0 || cells.separator() == null) {
            int width = body.stream().mapToInt(RosterSheet::usedWidth).max().orElse(0);
            titles.addAll(Collections.nCopies(Math.max(0, width - titles.size()), ""));
        }
        List<RosterField> fields = fieldsOf(titles, body);
        List<RosterColumn> columns = new ArrayList<>();
        for (int i = 0; i < titles.size(); i++) {
            String title = titles.get(i);
            boolean isOwn = !title.isEmpty() && titles.stream().filter(title::equalsIgnoreCase).count() == 1;
            columns.add(new RosterColumn(i, isOwn ? title : RosterColumn.letterOf(i), title, sample(body, i),
                    fields.get(i), false));
        }
        return new RosterSheet(cells, header, first, corrected(columns, choices));
    }

    /** How well the sheet's first rows look like a roster's. Any table fits a little, so that it can be corrected. */
    static int fit(SheetCells cells) {
        int header = findHeader(cells.rows());
        List<String> titles = cells.rows().isEmpty() ? List.of() : titlesAt(cells.rows(), Math.max(0, header - 1));
        return 100 * known(titles).size() + Math.min(99, usedWidth(titles));
    }

    /** Whether it has a column for a name and one that can give a login. */
    boolean isComplete() {
        return isComplete(columns.stream().map(RosterColumn::field).collect(Collectors.toSet()));
    }

    Optional<RosterColumn> column(RosterField field) {
        return columns.stream().filter(column -> column.field() == field).findFirst();
    }

    /** Whether these are the titles of a name and of something that can be a login. */
    static boolean isHeader(List<String> row) {
        return isComplete(known(row));
    }

    static String cell(List<String> row, int column) {
        return column < row.size() ? FileNames.composed(SheetCells.clean(row.get(column))) : "";
    }

    private static boolean isComplete(Set<RosterField> fields) {
        return Stream.of(RosterField.NAME, RosterField.SURNAME, RosterField.GIVEN_NAME).anyMatch(fields::contains)
                && Stream.of(RosterField.LOGIN, RosterField.NUMBER, RosterField.EMAIL).anyMatch(fields::contains);
    }

    /** The first row with all that is needed, or else the one with most known titles, unless it is a person. */
    private static int findHeader(List<List<String>> rows) {
        List<Integer> first = IntStream.range(0, Math.min(SheetCells.TITLE_ROWS, rows.size())).boxed()
                .filter(i -> rows.get(i).stream().filter(cell -> !cell.isBlank()).count() > 1).toList();
        return 1 + first.stream().filter(i -> isHeader(titlesAt(rows, i))).findFirst()
                .or(() -> first.stream().max(Comparator.comparingInt(i -> known(rows.get(i)).size()))
                        .filter(i -> rows.get(i).stream().noneMatch(cell -> cell.matches("\\S+@\\S+|\\S*\\d{5}\\S*"))))
                .orElse(-1);
    }

    /** With those of the next row, where a title such as ФИО stands over Фамилия, Имя and Отчество. */
    private static List<String> titlesAt(List<List<String>> rows, int index) {
        List<String> upper = rows.get(index);
        List<String> lower = hasSubtitles(rows, index) ? rows.get(index + 1) : List.of();
        return IntStream.range(0, Math.max(upper.size(), lower.size()))
                .mapToObj(i -> cell(cell(lower, i).isEmpty() ? upper : lower, i)).toList();
    }

    private static boolean hasSubtitles(List<List<String>> rows, int index) {
        return index + 1 < rows.size() && !isHeader(rows.get(index + 1))
                && known(rows.get(index + 1)).containsAll(List.of(RosterField.SURNAME, RosterField.GIVEN_NAME));
    }

    private static Set<RosterField> known(List<String> titles) {
        return titles.stream().map(RosterField::titled).filter(field -> field != RosterField.IGNORED)
                .collect(Collectors.toSet());
    }

    private static List<RosterField> fieldsOf(List<String> titles, List<List<String>> body) {
        List<RosterField> fields = titles.stream().map(title -> {
            RosterField field = RosterField.titled(title);
            return titles.stream().anyMatch(other -> RosterField.titled(other) == field
                    && field.rankOf(other) < field.rankOf(title)) ? RosterField.IGNORED : field;
        }).collect(Collectors.toList());
        int name = fields.indexOf(RosterField.NAME);
        if (name >= 0 && fields.contains(RosterField.SURNAME) && !fields.contains(RosterField.GIVEN_NAME)
                && titles.get(name).equalsIgnoreCase("name")) {
            fields.set(name, RosterField.GIVEN_NAME);
        } else if (name >= 0) {
            fields.replaceAll(field -> EnumSet.range(RosterField.SURNAME, RosterField.PATRONYMIC).contains(field)
                    ? RosterField.IGNORED : field);
        }
        // A bare ID is often a site's own, or just the row's number, so it is the last resort.
        if (!isComplete(Set.copyOf(fields))) {
            IntStream.range(0, titles.size()).filter(i -> titles.get(i).equalsIgnoreCase("id")).findFirst()
                    .ifPresent(i -> fields.set(i, RosterField.NUMBER));
        }
        int group = fields.indexOf(RosterField.GROUP);
        if (group >= 0 && sample(body, group).matches("(?i)(freshman|sophomore|junior|senior)\\b.*")) {
            // In America a Class is the year of study.
            fields.set(group, RosterField.IGNORED);
        } else if (group >= 0 && isMerged(body, group, fields)) {
            fields.set(group, RosterField.MERGED_GROUP);
        }
        return fields;
    }

    /** Merged cells lead their rows, and name each group once. Elsewhere an empty cell is more likely just empty. */
    private static boolean isMerged(List<List<String>> body, int column, List<RosterField> fields) {
        List<String> cells = body.stream().filter(row -> usedWidth(row) > column + 1).map(row -> cell(row, column))
                .toList();
        List<String> named = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        return fields.subList(0, column).stream().allMatch(field -> field == RosterField.IGNORED)
                && named.size() < cells.size() && !cells.get(0).isEmpty() && Set.copyOf(named).size() == named.size();
    }

    /** A field that was given to a column is taken from any other that had it. */
    private static List<RosterColumn> corrected(List<RosterColumn> columns, RosterChoices choices) {
        List<RosterColumn> chosen = columns.stream().map(column -> choices.columns().entrySet().stream()
                .filter(choice -> column.answersTo(choice.getKey())).findFirst()
                .map(choice -> column.holding(choice.getValue(), true)).orElse(column)).toList();
        return chosen.stream().map(column -> !column.chosen() && chosen.stream().anyMatch(other -> other.chosen()
                && other.field().plain() == column.field().plain()) ? column.holding(RosterField.IGNORED, false)
                : column).toList();
    }

    private static String sample(List<List<String>> body, int column) {
        return StringUtils.abbreviate(body.stream().map(row -> cell(row, column)).filter(cell -> !cell.isEmpty())
                .limit(2).collect(Collectors.joining("; ")), 60);
    }

    private static int usedWidth(List<String> row) {
        return IntStream.range(0, row.size()).filter(i -> !row.get(i).isBlank()).max().orElse(-1) + 1;
    }
}
