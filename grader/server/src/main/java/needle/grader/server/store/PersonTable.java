package needle.grader.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PersonRole;
import needle.grader.server.rules.RosterEntry;
import needle.judge.Language;

/** The roster. */
public record PersonTable(Sql sql) {

    /** By group and name, with those who were removed. */
    public List<Person> all() {
        return sql.list(PersonTable::read, "select * from person order by group_name, name, login_key");
    }

    /** As {@link #all}, but only the students who are in the course. */
    public List<Person> students() {
        return all().stream().filter(person -> person.active() && !person.isStaff()).toList();
    }

    public Optional<Person> byId(long id) {
        return sql.first(PersonTable::read, "select * from person where id = ?", id);
    }

    public Optional<Person> byLogin(String login) {
        return sql.first(PersonTable::read, "select * from person where login_key = ?", Person.key(login));
    }

    /** Adds or updates the person, and brings back one who was removed. The entry must be complete. */
    public Person save(RosterEntry entry) {
        sql.update("""
                insert into person (login, login_key, name, role, group_name, email) values (?, ?, ?, ?, ?, ?)
                on conflict (login_key) do update set login = excluded.login, name = excluded.name,
                    role = excluded.role, group_name = excluded.group_name, email = excluded.email, active = true""",
                entry.login(), Person.key(entry.login()), entry.name(), entry.role(), entry.group(), entry.email());
        return byLogin(entry.login()).orElseThrow();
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
                row.getString("nickname"), language == null ? null : Language.valueOf(language),
                row.getString("password_hash") != null, row.getBoolean("active"));
    }
}
