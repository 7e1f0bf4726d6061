package needle.grader.server.people;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import needle.grader.base.InputException;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PersonRole;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.rules.RosterEntry;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.AuditTable;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.store.Tables;

/** What staff do to the roster. The actor is the login that the audit record names. */
public record Enrolment(CourseStore store, String actor) {
    private static final RosterEntry FIRST_INSTRUCTOR =
            new RosterEntry("instructor", "Instructor", PersonRole.STAFF, "", "");

    /** What importing one row would do. The person as known is null if they are new. */
    public record RosterChange(Person known, RosterEntry entry) {
        public boolean changesNothing() {
            return known != null && known.active() && RosterEntry.of(known).equals(entry);
        }
    }

    /** A one-time link, which is not kept and so can be shown only now. */
    public record Invitation(Person person, String secret) {
        public String link(PublicUrl url) {
            return url + "/join/" + secret;
        }
    }

    public List<RosterChange> preview(List<RosterEntry> entries) {
        return store.database().read(tables -> changes(tables, entries));
    }

    /** Adds and updates people, removes nobody, and invites the new ones. */
    public List<Invitation> apply(List<RosterEntry> entries) {
        return store.database().write(tables -> {
            boolean hadStaff = hasStaff(tables);
            List<Invitation> invitations = new ArrayList<>();
            List<String> updated = new ArrayList<>();
            for (RosterChange change : changes(tables, entries)) {
                if (change.known() == null) {
                    invitations.add(invite(tables, tables.people().save(change.entry())));
                } else if (!change.changesNothing()) {
                    Person person = tables.people().save(change.entry());
                    updated.add(person.login() + (person.role() == change.known().role() ? "" : " → " + person.role()));
                    // Their group may have changed, and with it their extension.
                    store.assignments(tables).forEach(assignment -> new Totals(tables, assignment).recount(person));
                }
            }
            if (hadStaff && !hasStaff(tables)) {
                throw new InputException("This roster would leave the course without staff.");
            }
            audit(tables, AuditTable.Action.ROSTER, "+" + invitations.size() + " " + String.join(", ", updated));
            return invitations;
        });
    }

    /** Any earlier link of theirs stops working. */
    public Invitation newLink(String login) {
        return store.database().write(tables -> {
            Person person = member(tables, login);
            audit(tables, AuditTable.Action.LINK, person.login());
            return invite(tables, person);
        });
    }

    public List<Invitation> newLinksForAllWithoutPassword() {
        return store.database().write(tables -> {
            List<Person> people = tables.people().all().stream()
                    .filter(person -> person.active() && !person.hasPassword()).toList();
            audit(tables, AuditTable.Action.LINK, people.stream().map(Person::login).collect(Collectors.joining(", ")));
            return people.stream().map(person -> invite(tables, person)).toList();
        });
    }

    /** One for each login, in order; none if a login is unknown. */
    public List<String> newTokens(List<String> logins) {
        return store.database().write(tables -> {
            audit(tables, AuditTable.Action.TOKEN, String.join(", ", logins));
            return logins.stream()
                    .map(login -> new Accounts(store).issue(tables, CredentialKind.TOKEN, member(tables, login)))
                    .toList();
        });
    }

    /** Removal ends every sign-in and token, and keeps the work. */
    public void setActive(String login, boolean active) {
        store.database().change(tables -> {
            Person person = known(tables, login);
            if (person.login().equals(actor)) {
                throw new InputException("You cannot remove yourself.");
            }
            tables.people().setActive(person, active);
            tables.credentials().revokeAll(person, CredentialKind.values());
            audit(tables, active ? AuditTable.Action.READMIT : AuditTable.Action.REMOVE, person.login());
        });
    }

    /** While no other staff exist and the first instructor has no password, each call gives a new link. */
    public Optional<Invitation> inviteFirstInstructor() {
        return store.database().write(tables -> {
            Optional<Person> first = tables.people().byLogin(FIRST_INSTRUCTOR.login());
            List<Person> staff = tables.people().all().stream().filter(Person::isStaff).toList();
            if (staff.isEmpty() && first.isEmpty()) {
                return Optional.of(invite(tables, tables.people().save(FIRST_INSTRUCTOR)));
            }
            return first.filter(person -> staff.equals(List.of(person)) && !person.hasPassword()
                    && RosterEntry.of(person).equals(FIRST_INSTRUCTOR)).map(person -> invite(tables, person));
        });
    }

    public static Person known(Tables tables, String login) {
        return tables.people().byLogin(login)
                .orElseThrow(() -> new InputException("Nobody on the roster has the login '" + login + "'."));
    }

    private static Person member(Tables tables, String login) {
        Person person = known(tables, login);
        if (!person.active()) {
            throw new InputException("'" + login + "' was removed from the course. Import them again first.");
        }
        return person;
    }

    private static boolean hasStaff(Tables tables) {
        return tables.people().all().stream().anyMatch(person -> person.active() && person.isStaff());
    }

    private static List<RosterChange> changes(Tables tables, List<RosterEntry> entries) {
        return entries.stream().map(entry -> {
            Person known = tables.people().byLogin(entry.login()).orElse(null);
            return new RosterChange(known, entry.completedFrom(known));
        }).toList();
    }

    private Invitation invite(Tables tables, Person person) {
        tables.credentials().revokeAll(person, CredentialKind.LINK);
        return new Invitation(person, new Accounts(store).issue(tables, CredentialKind.LINK, person));
    }

    private void audit(Tables tables, AuditTable.Action action, String detail) {
        tables.audit().add(store.now(), actor, action, "", detail.strip());
    }
}
