package needle.grader.server.store;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.PersonRole;
import needle.judge.Translated;

/** The attempts that count. Whoever changes what they follow from replaces them in the same transaction. */
public record CountedTable(Sql sql) {

    /** A mistake, and how many students have it in the attempt that counts. */
    public record CommonMistake(String problem, Translated text, int students) {
    }

    public void replace(String assignment, long person, List<Counted> best) {
        Set<Counted> before = new HashSet<>(of(assignment, person));
        for (Counted counted : best) {
            if (!before.remove(counted)) {
                before.removeIf(old -> old.problem().equals(counted.problem()));
                delete(assignment, counted);
                sql.update("""
                        insert into counted select ?, ?, problem, upload, score, ?, steps, ?, mistakes from attempt
                        where upload = ? and problem = ? and not proposed""",
                        assignment, person, counted.points(), counted.attempts(), counted.upload(), counted.problem());
            }
        }
        before.forEach(gone -> delete(assignment, gone));
    }

    public void deleteAll(String assignment) {
        sql.update("delete from counted where assignment = ?", assignment);
    }

    public List<Counted> of(String assignment, long person) {
        return select("assignment = ? and person = ?", assignment, person);
    }

    public List<Counted> all(String assignment) {
        return select("assignment = ?", assignment);
    }

    /** The ids of all on which anyone has a score. */
    public List<String> problems() {
        return sql.list(row -> row.getString(1), "select distinct problem from counted order by problem");
    }

    /** The commonest first, among the students of one group, or of all if it is empty. */
    public List<CommonMistake> mistakes(String assignment, String group) {
        Map<CommonMistake, Integer> counts = new HashMap<>();
        sql.list(row -> Map.entry(Map.entry(row.getString(1), row.getString(2)), row.getInt(3)), """
                select problem, mistakes, count(*) from counted join person on person.id = counted.person
                where assignment = ? and mistakes <> '[]' and role = ? and active and ? in ('', group_name)
                group by problem, mistakes""", assignment, PersonRole.STUDENT, group)
                .forEach(row -> StoredJson.readTexts(row.getKey().getValue()).forEach(text ->
                        counts.merge(new CommonMistake(row.getKey().getKey(), text, 0), row.getValue(), Integer::sum)));
        return counts.entrySet().stream()
                .map(count -> new CommonMistake(count.getKey().problem(), count.getKey().text(), count.getValue()))
                .sorted(Comparator.comparingInt(CommonMistake::students).reversed()
                        .thenComparing(CommonMistake::problem).thenComparing(mistake -> mistake.text().en()))
                .toList();
    }

    private void delete(String assignment, Counted counted) {
        sql.update("delete from counted where assignment = ? and person = ? and problem = ?", assignment,
                counted.person(), counted.problem());
    }

    private List<Counted> select(String condition, Object... arguments) {
        return sql.list(row -> new Counted(row.getLong("person"), row.getString("problem"), row.getLong("upload"),
                Sql.points(row, "score"), Sql.points(row, "points"), Sql.nullable(row, "steps"),
                row.getInt("attempts")),
                "select person, problem, upload, score, points, steps, attempts from counted where " + condition,
                arguments);
    }
}
