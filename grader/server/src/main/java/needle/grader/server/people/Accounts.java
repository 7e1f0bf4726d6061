package needle.grader.server.people;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Refusal;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.store.Secrets;
import needle.grader.server.store.Tables;
import needle.judge.Language;
import needle.testkit.base.Printable;
import org.apache.commons.lang3.StringUtils;

/** How people prove who they are, and what they set for themselves. Signing in gives the secret of a session. */
public record Accounts(CourseStore store) {
    private static final Duration TRY_WINDOW = Duration.ofMinutes(10);
    /** The lower limit is for each address, so that a classmate's guesses do not lock the owner out. */
    private static final int TRIES_FROM_ONE_ADDRESS = 10;
    private static final int TRIES_FROM_ALL = 100;
    private static final int LONGEST_NICKNAME = 40;

    public String signIn(String login, String password, String address) {
        Person person = check(login, password, address);
        return store.database().write(tables -> {
            tables.credentials().forgetTries(login);
            return issue(tables, CredentialKind.SESSION, person);
        });
    }

    /** For an email that a sign-on provider vouches for. It must be that of exactly one person on the roster. */
    public String signInByEmail(String email) {
        // Only case is ignored: any wider likeness would let one mailbox pass for another.
        List<Person> owners = store.database().read(tables -> tables.people().all()).stream()
                .filter(person -> person.active() && !email.isEmpty()
                        && asciiLowerCase(person.email()).equals(asciiLowerCase(email))).toList();
        if (owners.size() != 1) {
            SignOnProvider.logRefusal((owners.isEmpty() ? "nobody on the roster has" : "several on the roster have")
                    + " the email " + email);
            throw Refusal.Kind.FORBIDDEN.because(owners.isEmpty() ? "not-on-roster" : "email-shared", email);
        }
        return store.database().write(tables -> issue(tables, CredentialKind.SESSION, owners.get(0)));
    }

    /** Spends a one-time link on a new password. */
    public String join(String link, String password) {
        String hash = hashOfNew(password);
        return store.database().write(tables -> setPassword(tables,
                tables.credentials().holder(CredentialKind.LINK, link, store.now())
                        .orElseThrow(() -> Refusal.Kind.NOT_FOUND.because("link-spent")), hash));
    }

    public String changePassword(Person person, String present, String password, String address) {
        check(person.login(), present, address);
        String hash = hashOfNew(password);
        return store.database().write(tables -> setPassword(tables, person, hash));
    }

    public void signOut(String session) {
        store.database().change(tables -> tables.credentials().revoke(session));
    }

    public void revokeEverything(Person person) {
        store.database().change(tables -> tables.credentials().revokeAll(person, CredentialKind.values()));
    }

    public String newToken(Person person) {
        return store.database().write(tables -> issue(tables, CredentialKind.TOKEN, person));
    }

    public void chooseLanguage(Person person, Language language) {
        store.database().change(tables -> tables.people().setLanguage(person, language));
    }

    public void chooseNickname(Person person, String wanted) {
        String nickname = StringUtils.normalizeSpace(wanted);
        if (nickname.length() > LONGEST_NICKNAME || !nickname.codePoints().allMatch(Printable::isVisible)) {
            throw Refusal.Kind.INVALID.because("nickname-form", LONGEST_NICKNAME);
        }
        store.database().change(tables -> {
            if (!nickname.isEmpty() && tables.people().all().stream().anyMatch(other -> other.id() != person.id()
                    && Person.key(other.nickname()).equals(Person.key(nickname)))) {
                throw Refusal.Kind.INVALID.because("nickname-taken");
            }
            tables.people().setNickname(person, nickname);
        });
    }

    private String issue(Tables tables, CredentialKind kind, Person person) {
        String secret = Secrets.create();
        tables.credentials().add(kind, secret, person, store.now());
        return secret;
    }

    /** The try is noted first, so that many at once cannot slip under the limit. */
    private Person check(String login, String password, String address) {
        store.database().change(tables -> {
            Instant since = store.now().minus(TRY_WINDOW);
            List<String> tries = tables.credentials().triesSince(login, since);
            if (tries.size() >= TRIES_FROM_ALL || Collections.frequency(tries, address) >= TRIES_FROM_ONE_ADDRESS) {
                throw Refusal.Kind.TOO_OFTEN.because("too-many-tries", TRY_WINDOW.toMinutes());
            }
            tables.credentials().noteTry(login, address, store.now(), since);
        });
        Optional<Person> person = store.database().read(tables -> tables.people().byLogin(login))
                .filter(Person::active);
        String hash = person.flatMap(found -> store.database().read(tables -> tables.people().passwordHash(found)))
                .orElse(null);
        if (!Passwords.matches(password, hash)) {
            throw Refusal.Kind.NOT_SIGNED_IN.because("wrong-password");
        }
        return person.orElseThrow();
    }

    /** Whoever knew the old password loses all that they may have made with it. */
    private String setPassword(Tables tables, Person person, String hash) {
        if (person.hasPassword()) {
            tables.credentials().revokeAll(person, CredentialKind.TOKEN);
        }
        tables.credentials().revokeAll(person, CredentialKind.SESSION, CredentialKind.LINK);
        tables.credentials().forgetTries(person.login());
        tables.people().setPasswordHash(person, hash);
        return issue(tables, CredentialKind.SESSION, person);
    }

    private static String hashOfNew(String password) {
        if (password.length() < Passwords.SHORTEST || password.length() > Passwords.LONGEST) {
            throw Refusal.Kind.INVALID.because("password-length", Passwords.SHORTEST, Passwords.LONGEST);
        }
        return Passwords.hash(password);
    }

    private static String asciiLowerCase(String text) {
        return StringUtils.replaceChars(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz");
    }
}
