package needle.grader.server.store;

import java.util.List;
import needle.grader.server.rules.Person;

/** Extra calendar days for people and groups. */
public record ExtensionTable(Sql sql) {

    /** The holder is a login or a group's name. */
    public record Extension(String holder, boolean ofGroup, int days) {
    }

    public List<Extension> all(String assignment) {
        return sql.list(row -> new Extension(row.getString(1), row.getString(2) == null, row.getInt(3)), """
                select coalesce(login, extension.group_name), login, days
                from extension left join person on person.id = extension.person
                where assignment = ? order by 1""", assignment);
    }

    /** The longer of their own and their group's. */
    public int daysFor(String assignment, Person person) {
        return (int) sql.number(
                "select max(days) from extension where assignment = ? and (person = ? or group_name = ?)",
                assignment, person.id(), person.group());
    }

    public int longest(String assignment) {
        return (int) sql.number("select max(days) from extension where assignment = ?", assignment);
    }

    /** 0 days takes the extension away. */
    public void setForPerson(String assignment, Person person, int days) {
        set(assignment, "person", person.id(), days);
    }

    /** 0 days takes the extension away. */
    public void setForGroup(String assignment, String group, int days) {
        set(assignment, "group_name", group, days);
    }

    private void set(String assignment, String column, Object holder, int days) {
        sql.update("delete from extension where assignment = ? and " + column + " = ?", assignment, holder);
        if (days > 0) {
            sql.update("insert into extension (assignment, " + column + ", days) values (?, ?, ?)", assignment, holder,
                    days);
        }
    }
}
