package needle.grader.server.store;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.PersonRole;
import needle.judge.Translated;

/** The attempts that count. Whoever changes what they follow from replaces them in the same transaction. */
public record CountedTable(Sql sql, Generation generation) {

    /** A mistake, and how many students have it in the attempt that counts. */
    public record CommonMistake(String problem, Translated text, int students) {
    }

    /** Takes all that counts for some people, by their ids. Their attempts must be stored already. */
    public void replace(Map<Long, List<Counted>> best) {
        sql.batch("delete from counted where " + these() + " and person = ?", best.keySet(),
                person -> new Object[] {generation.assignment(), generation.argument(), person});
        sql.batch("insert into counted select ?, generation, ?, problem, upload, score, ?, steps, ?, mistakes "
                + "from attempt where upload = ? and generation = " + generation.sql()
                + " and not proposed and problem = ?", best.values().stream().flatMap(List::stream).toList(),
                each -> new Object[] {generation.assignment(), each.person(), each.points(), each.attempts(),
                    each.upload(), generation.argument(), each.problem()});
    }

    /** In the order of the problems' ids. */
    public List<Counted> of(long person) {
        return select(these() + " and person = ?", generation.assignment(), generation.argument(), person).stream()
                .sorted(Comparator.comparing(Counted::problem)).toList();
    }

    public List<Counted> all() {
        return select(these(), generation.assignment(), generation.argument());
    }

    /** The commonest first, among the students of one group, or of all if it is empty. */
    public List<CommonMistake> mistakes(String group) {
        Map<CommonMistake, Integer> counts = new HashMap<>();
        sql.list(row -> Map.entry(Map.entry(row.getString(1), row.getString(2)), row.getInt(3)),
                "select problem, mistakes, count(*) from counted join person on person.id = counted.person where "
                + these() + " and mistakes <> '[]' and role = ? and active and ? in ('', group_name) "
                + "group by problem, mistakes", generation.assignment(), generation.argument(), PersonRole.STUDENT,
                group)
                .forEach(row -> List.of(StoredJson.read(row.getKey().getValue(), Translated[].class)).forEach(text ->
                        counts.merge(new CommonMistake(row.getKey().getKey(), text, 0), row.getValue(), Integer::sum)));
        return counts.entrySet().stream()
                .map(count -> new CommonMistake(count.getKey().problem(), count.getKey().text(), count.getValue()))
                .sorted(Comparator.comparingInt(CommonMistake::students).reversed()
                        .thenComparing(CommonMistake::problem).thenComparing(mistake -> mistake.text().en()))
                .toList();
    }

    private String these() {
        return "assignment = ? and generation = " + generation.sql();
    }

    private List<Counted> select(String condition, Object... arguments) {
        return sql.list(row -> new Counted(row.getLong("person"), row.getString("problem"), row.getLong("upload"),
                Sql.points(row, "score"), Sql.points(row, "points"), Sql.nullable(row, "steps"),
                row.getInt("attempts")),
                "select person, problem, upload, score, points, steps, attempts from counted where " + condition,
                arguments);
    }
}
