package needle.grader.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import needle.grader.server.rules.NameOrder;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PersonRole;
import needle.grader.server.rules.RosterEntry;
import needle.judge.Language;
import org.apache.commons.lang3.ArrayUtils;

/** The roster. */
public record PersonTable(Sql sql) {

    /** With those who were removed, in no order. */
    public List<Person> all() {
        return sql.list(PersonTable::read, "select * from person");
    }

    /** Those who are in the course, by group and name. */
    public List<Person> students() {
        return all().stream().filter(Person::isStudent).sorted(NameOrder.PEOPLE).toList();
    }

    public Optional<Person> byId(long id) {
        return sql.first(PersonTable::read, "select * from person where id = ?", id);
    }

    public Optional<Person> byLogin(String login) {
        return sql.first(PersonTable::read, "select * from person where login_key = ?", Person.key(login));
    }

    /** The entries must be complete. */
    public void add(List<RosterEntry> entries) {
        sql.batch("insert into person (login, login_key, name, role, group_name, email, student_number) "
                + "values (?, ?, ?, ?, ?, ?, ?)", entries, PersonTable::values);
    }

    /** Takes complete entries by their people's ids. */
    public void update(Map<Long, RosterEntry> entries) {
        sql.batch("update person set login = ?, login_key = ?, name = ?, role = ?, group_name = ?, email = ?, "
                + "student_number = ? where id = ?", entries.entrySet(),
                each -> ArrayUtils.add(values(each.getValue()), each.getKey()));
    }

    public Optional<String> passwordHash(Person person) {
        return sql.first(row -> row.getString(1), "select password_hash from person where id = ?", person.id());
    }

    /** Null leaves them without a password. */
    public void setPasswordHash(Person person, String hash) {
        sql.update("update person set password_hash = ? where id = ?", hash, person.id());
    }

    public void setNickname(Person person, String nickname) {
        sql.update("update person set nickname = ? where id = ?", nickname, person.id());
    }

    public void setLanguage(Person person, Language language) {
        sql.update("update person set language = ? where id = ?", language, person.id());
    }

    public void setActive(Person person, boolean active) {
        sql.update("update person set active = ? where id = ?", active, person.id());
    }

    static Person read(ResultSet row) throws SQLException {
        String language = row.getString("language");
        return new Person(row.getLong("id"), row.getString("login"), row.getString("name"),
                PersonRole.valueOf(row.getString("role")), row.getString("group_name"), row.getString("email"),
                row.getString("student_number"), row.getString("nickname"),
                language == null ? null : Language.valueOf(language),
                row.getString("password_hash") != null, row.getBoolean("active"));
    }

    private static Object[] values(RosterEntry entry) {
        return new Object[] {entry.login(), Person.key(entry.login()), entry.name(), entry.role(), entry.group(),
            entry.email(), entry.number()};
    }
}
