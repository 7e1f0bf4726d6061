package needle.grader.server.marking;

import java.util.function.BiConsumer;
import needle.grader.base.InputException;
import needle.grader.server.people.Enrolment;
import needle.grader.server.rules.Person;
import needle.grader.server.scores.ChangeNotes;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Outcome;
import needle.grader.server.store.AuditTable;
import needle.grader.server.store.Tables;

/** Extra days for a person or a group. The days replace any given before, and 0 takes them back. */
public record Extensions(Changes changes) {
    private static final int LONGEST = 366;

    /** 0 also takes back the days that they kept from a former group. */
    public Outcome setForPerson(String id, String login, int days) {
        return set(id, days, (tables, notes) -> {
            Person person = Enrolment.known(tables, login);
            notes.edit(person.login(), "extension", tables.extensions().setForPerson(id, person, days), days);
            if (days == 0) {
                notes.edit(person.login(), "kept extension", tables.extensions().dropKept(id, person), 0);
            }
        });
    }

    public Outcome setForGroup(String id, String group, int days) {
        return set(id, days, (tables, notes) -> {
            int before = tables.extensions().setForGroup(id, group, days);
            if (before == 0 && tables.people().all().stream()
                    .noneMatch(person -> !group.isEmpty() && person.group().equals(group))) {
                throw new InputException("Nobody on the roster is in the group '" + group + "'.");
            }
            notes.edit("[" + group + "]", "extension", before, days);
        });
    }

    private Outcome set(String id, int days, BiConsumer<Tables, ChangeNotes> work) {
        if (days < 0 || days > LONGEST) {
            throw new InputException("An extension is a number of days from 0 to " + LONGEST + ".");
        }
        return changes.make(AuditTable.Action.EXTENSION, id, (tables, notes) -> {
            if (changes.store().assignment(tables, id).deadlines().closes() == null) {
                throw new InputException("This assignment has no deadline to extend.");
            }
            work.accept(tables, notes);
        });
    }
}
