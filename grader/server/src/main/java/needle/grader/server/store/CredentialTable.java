package needle.grader.server.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import needle.grader.server.rules.Person;
import org.apache.commons.codec.digest.DigestUtils;

/** Secrets, of which only hashes are kept, and recent tries at passwords. */
public record CredentialTable(Sql sql) {

    public void add(CredentialKind kind, String secret, Person person, Instant now) {
        add(kind, Map.of(secret, person), now);
    }

    /** Takes people by their new secrets. A one-time link ends its holder's earlier ones. */
    public void add(CredentialKind kind, Map<String, Person> holders, Instant now) {
        sql.batch("delete from credential where person = ? and (expires_at <= ? or kind = ?)", holders.values(),
                person -> new Object[] {person.id(), now, kind == CredentialKind.LINK ? kind : ""});
        sql.batch("insert into credential values (?, ?, ?, ?)", holders.entrySet(),
                each -> new Object[] {hash(each.getKey()), kind, each.getValue().id(), now.plus(kind.lifetime())});
    }

    public Optional<Person> holder(CredentialKind kind, String secret, Instant now) {
        return sql.first(PersonTable::read, """
                select person.* from credential join person on person.id = credential.person
                where hash = ? and kind = ? and expires_at > ? and active""", hash(secret), kind, now);
    }

    public long count(CredentialKind kind, Person person, Instant now) {
        return sql.number("select count(*) from credential where person = ? and kind = ? and expires_at > ?",
                person.id(), kind, now);
    }

    public void revoke(String secret) {
        sql.update("delete from credential where hash = ?", hash(secret));
    }

    public void revokeAll(Person person, CredentialKind... kinds) {
        for (CredentialKind kind : kinds) {
            sql.update("delete from credential where person = ? and kind = ?", person.id(), kind);
        }
    }

    /** The address of each try at this login since then. */
    public List<String> triesSince(String login, Instant since) {
        return sql.list(row -> row.getString(1),
                "select address from sign_in_try where login_hash = ? and tried_at > ?", loginHash(login), since);
    }

    public void noteTry(String login, String address, Instant now, Instant forgetUntil) {
        sql.update("delete from sign_in_try where tried_at <= ?", forgetUntil);
        sql.update("insert into sign_in_try values (?, ?, ?)", loginHash(login), address, now);
    }

    public void forgetTries(String login) {
        sql.update("delete from sign_in_try where login_hash = ?", loginHash(login));
    }

    /** People type passwords into the wrong field. */
    private static String loginHash(String login) {
        return hash(Person.key(login));
    }

    /** A fast hash is enough, since these secrets are 256 random bits. */
    private static String hash(String secret) {
        return DigestUtils.sha256Hex(secret);
    }
}
