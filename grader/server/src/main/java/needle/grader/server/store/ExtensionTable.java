package needle.grader.server.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import needle.grader.server.rules.Extension;
import needle.grader.server.rules.Person;

/** Extra calendar days for people and groups. */
public record ExtensionTable(Sql sql) {
    /**
     * One row. The person is null if it is a group's, and the group if it is a person's.
     *
     * @param keptUntil null unless the days came from a group that the person left then
     */
    public record Grant(Long person, String group, int days, Instant keptUntil) {
    }

    /** Some rows of one assignment. */
    public record Grants(Map<Long, List<Grant>> byPerson, Map<String, Integer> byGroup) {
        public Extension of(Person person) {
            int days = byGroup.getOrDefault(person.group(), 0);
            List<Extension.Kept> kept = new ArrayList<>();
            for (Grant grant : byPerson.getOrDefault(person.id(), List.of())) {
                if (grant.keptUntil() == null) {
                    days = Math.max(days, grant.days());
                } else {
                    kept.add(new Extension.Kept(grant.days(), grant.keptUntil()));
                }
            }
            return new Extension(days, kept);
        }
    }

    public Grants all(String assignment) {
        return select("assignment = ?", assignment);
    }

    public Extension of(String assignment, Person person) {
        return select("assignment = ? and (person = ? or group_name = ?)", assignment, person.id(), person.group())
                .of(person);
    }

    /** The most days for which anyone may still submit. */
    public int longest(String assignment) {
        return (int) sql.number("select max(days) from extension where assignment = ? and kept_until is null",
                assignment);
    }

    /** 0 days takes the extension away. Returns the days that it had. */
    public int setForPerson(String assignment, Person person, int days) {
        return set(assignment, "person", person.id(), days);
    }

    /** 0 days takes the extension away. Returns the days that it had. */
    public int setForGroup(String assignment, String group, int days) {
        return set(assignment, "group_name", group, days);
    }

    /** For people who leave their groups now: what they have sent keeps the days that those groups have. */
    public void keepForWorkSoFar(List<Person> leaving, Instant now) {
        sql.batch("insert into extension (assignment, person, days, kept_until) "
                + "select assignment, ?, days, ? from extension where group_name = ?", leaving,
                person -> new Object[] {person.id(), now, person.group()});
    }

    /** Takes away what they kept from former groups. Returns the most days among that. */
    public int dropKept(String assignment, Person person) {
        return sql.list(row -> row.getInt(1), "delete from extension where assignment = ? and person = ? "
                + "and kept_until is not null returning days", assignment, person.id()).stream().reduce(0, Math::max);
    }

    private int set(String assignment, String column, Object holder, int days) {
        int before = (int) sql.number("delete from extension where assignment = ? and " + column
                + " = ? and kept_until is null returning days", assignment, holder);
        if (days > 0) {
            sql.update("insert into extension (assignment, " + column + ", days) values (?, ?, ?)", assignment, holder,
                    days);
        }
        return before;
    }

    private Grants select(String condition, Object... arguments) {
        List<Grant> rows = sql.list(row -> new Grant(Sql.nullable(row, "person"), row.getString("group_name"),
                row.getInt("days"), Sql.nullable(row, "kept_until") == null ? null : Sql.instant(row, "kept_until")),
                "select * from extension where " + condition + " order by kept_until, days", arguments);
        return new Grants(
                rows.stream().filter(row -> row.person() != null).collect(Collectors.groupingBy(Grant::person)),
                rows.stream().filter(row -> row.person() == null).collect(Collectors.toMap(Grant::group, Grant::days)));
    }
}
