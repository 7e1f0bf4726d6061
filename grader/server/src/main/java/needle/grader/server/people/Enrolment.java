package needle.grader.server.people;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import needle.grader.base.InputException;
import needle.grader.server.rules.AssignmentSource;
import needle.grader.server.rules.Change;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PersonRole;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.rules.RosterEntry;
import needle.grader.server.scores.ChangeNotes;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Outcome;
import needle.grader.server.store.AuditTable.Action;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.store.Secrets;
import needle.grader.server.store.Tables;
import needle.judge.Texts;

/** What staff do to the roster. */
public record Enrolment(Changes changes) {
    private static final RosterEntry FIRST_INSTRUCTOR =
            new RosterEntry("instructor", "Instructor", PersonRole.STAFF, "", "", "");
    private static final String LOGIN = "login";

    /** A one-time link, which is not kept and so can be shown only now. */
    public record Invitation(Person person, String secret) {
        public String link(PublicUrl url) {
            return url + "/join/" + secret;
        }
    }

    /**
     * Adds and updates people, removes nobody, and gives each new one a link.
     *
     * @param answers for rows that look like someone with another login
     * @param seed a secret from which the links are derived, so that a form sent twice can show the same ones
     */
    public Outcome importRoster(List<RosterEntry> entries,
            Function<RosterChange.Likeness, RosterChange.SamePerson> answers, String seed) {
        return changes.make(Action.ROSTER, "", (tables, notes) -> {
            List<Person> before = tables.people().all();
            List<RosterChange> rows = RosterChange.of(before, entries, answers).stream()
                    .filter(row -> !row.changesNothing()).toList();
            store(tables, notes, rows);
            List<Person> after = tables.people().all();
            if (hasStaff(before) && !hasStaff(after)) {
                throw new InputException("This roster would leave the course without staff.");
            }
            Set<Long> old = before.stream().map(Person::id).collect(Collectors.toSet());
            invite(tables, after.stream().filter(person -> !old.contains(person.id())).toList(), seed);
        });
    }

    /** The links of those whom an import with this seed added. */
    public List<Invitation> invitationsOf(Change imported, String seed) {
        return changes.store().database().read(tables -> imported.edits().stream()
                .filter(edit -> edit.key().equals(LOGIN) && edit.before() == null)
                .flatMap(edit -> tables.people().byLogin(edit.after()).stream())
                .map(person -> invitation(person, seed)).toList());
    }

    /** Their work, password and tokens stay theirs. */
    public Outcome rename(String login, String newLogin) {
        String wanted = Normalizer.normalize(newLogin, Normalizer.Form.NFKC).strip();
        RosterRow.requireLogin(wanted);
        return changes.make(Action.RENAME, "", (tables, notes) -> {
            Person person = known(tables, login);
            if (tables.people().byLogin(wanted).filter(other -> other.id() != person.id()).isPresent()) {
                throw new InputException("Someone else already has the login '" + wanted + "'.");
            }
            tables.people().update(Map.of(person.id(), RosterEntry.of(person).withLogin(wanted)));
            notes.edit(person.login(), LOGIN, person.login(), wanted);
        });
    }

    /** Removal ends every sign-in and token, and keeps the work. */
    public Outcome setActive(String login, boolean active) {
        return changes.make(active ? Action.READMIT : Action.REMOVE, "", (tables, notes) -> {
            Person person = known(tables, login);
            if (person.login().equals(changes.caller().name())) {
                throw new InputException("You cannot remove yourself.");
            }
            tables.people().setActive(person, active);
            if (!active) {
                tables.credentials().revokeAll(person, CredentialKind.values());
            }
            notes.edit(person.login(), "removed", !person.active(), !active);
        });
    }

    /** Any earlier link of theirs stops working. */
    public Invitation newLink(String login) {
        return changes.store().database().write(tables -> newLinks(tables, List.of(member(tables, login)))).get(0);
    }

    public List<Invitation> newLinksForAllWithoutPassword() {
        return changes.store().database().write(tables -> newLinks(tables, tables.people().all().stream()
                .filter(person -> person.active() && !person.hasPassword()).toList()));
    }

    /** One for each login, in order; none if a login is unknown. */
    public List<String> newTokens(List<String> logins) {
        return changes.store().database().write(tables -> {
            Map<String, Person> holders = new LinkedHashMap<>();
            logins.forEach(login -> holders.put(Secrets.create(), member(tables, login)));
            tables.credentials().add(CredentialKind.TOKEN, holders, changes.store().now());
            audit(tables, Action.TOKEN, holders.values());
            return List.copyOf(holders.keySet());
        });
    }

    /** While no other staff exist and the first instructor has no password, each call gives a new link. */
    public Optional<Invitation> inviteFirstInstructor() {
        return changes.store().database().write(tables -> {
            if (tables.people().all().stream().noneMatch(Person::isStaff)
                    && tables.people().byLogin(FIRST_INSTRUCTOR.login()).isEmpty()) {
                tables.people().add(List.of(FIRST_INSTRUCTOR));
            }
            List<Person> staff = tables.people().all().stream().filter(Person::isStaff).toList();
            return invite(tables, staff.stream().filter(person -> staff.size() == 1 && !person.hasPassword()
                    && RosterEntry.of(person).equals(FIRST_INSTRUCTOR)).toList(), Secrets.create()).stream()
                    .findFirst();
        });
    }

    public static Person known(Tables tables, String login) {
        return tables.people().byLogin(login)
                .orElseThrow(() -> new InputException("Nobody on the roster has the login '" + login + "'."));
    }

    private void store(Tables tables, ChangeNotes notes, List<RosterChange> rows) {
        List<RosterChange> updates = rows.stream().filter(row -> row.known() != null).toList();
        tables.people().update(updates.stream().collect(Collectors.toMap(row -> row.known().id(),
                RosterChange::entry)));
        updates.stream().map(RosterChange::known).filter(person -> !person.active())
                .forEach(person -> tables.people().setActive(person, true));
        tables.people().add(rows.stream().filter(row -> row.known() == null).map(RosterChange::entry).toList());
        rows.forEach(row -> note(notes, row));
        keepExtensions(tables, notes, updates.stream()
                .filter(row -> !row.known().group().equals(row.entry().group())).map(RosterChange::known).toList());
    }

    /** Takes people as they were before they changed group. */
    private void keepExtensions(Tables tables, ChangeNotes notes, List<Person> leaving) {
        tables.extensions().keepForWorkSoFar(leaving, changes.store().now());
        for (AssignmentSource assignment : tables.assignments().all()) {
            Map<String, Integer> days = tables.extensions().all(assignment.id()).byGroup();
            leaving.forEach(person -> notes.edit(person.login(), "kept extension in " + assignment.id(), null,
                    days.get(person.group())));
        }
    }

    private static void note(ChangeNotes notes, RosterChange row) {
        Optional<RosterEntry> old = Optional.ofNullable(row.known()).map(RosterEntry::of);
        String subject = old.orElse(row.entry()).login();
        BiConsumer<String, Function<RosterEntry, Object>> key =
                (name, value) -> notes.edit(subject, name, old.map(value).orElse(null), value.apply(row.entry()));
        key.accept(LOGIN, RosterEntry::login);
        key.accept("name", RosterEntry::name);
        key.accept("role", RosterEntry::role);
        key.accept("group", RosterEntry::group);
        key.accept("email", RosterEntry::email);
        key.accept("number", RosterEntry::number);
        if (row.known() != null && row.likeness() == null && Lookalikes.seemsAnother(row.entry(), row.known())) {
            notes.warn(new Texts(Enrolment.class).translated("login-reused", subject, row.known().name(),
                    row.entry().name()));
        }
        notes.edit(subject, "removed", row.known() != null && !row.known().active(), false);
    }

    private static Person member(Tables tables, String login) {
        Person person = known(tables, login);
        if (!person.active()) {
            throw new InputException("'" + login + "' was removed from the course. Import them again first.");
        }
        return person;
    }

    private static boolean hasStaff(List<Person> people) {
        return people.stream().anyMatch(person -> person.active() && person.isStaff());
    }

    private List<Invitation> newLinks(Tables tables, List<Person> people) {
        audit(tables, Action.LINK, people);
        return invite(tables, people, Secrets.create());
    }

    private List<Invitation> invite(Tables tables, List<Person> people, String seed) {
        List<Invitation> invitations = people.stream().map(person -> invitation(person, seed)).toList();
        tables.credentials().add(CredentialKind.LINK,
                invitations.stream().collect(Collectors.toMap(Invitation::secret, Invitation::person)),
                changes.store().now());
        return invitations;
    }

    private static Invitation invitation(Person person, String seed) {
        return new Invitation(person, Secrets.derive(seed, "link " + person.id()));
    }

    private void audit(Tables tables, Action action, Collection<Person> people) {
        tables.audit().add(changes.store().now(), changes.caller().name(), action,
                people.stream().map(Person::login).collect(Collectors.joining(", ")));
    }
}
