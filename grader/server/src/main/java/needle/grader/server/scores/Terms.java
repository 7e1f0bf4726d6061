package needle.grader.server.scores;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import needle.grader.server.rules.AssignmentSource;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.Extension;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Total;
import needle.grader.server.store.AssignmentTable;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.ExtensionTable;
import needle.grader.server.store.Tables;

/** All that staff have set and that one assignment's scores depend on, at one moment. */
record Terms(Common common, Map<Long, Person> people, ExtensionTable.Grants grants, Map<Long, BigDecimal> adjustments) {
    /** What holds for everyone. The assignment is null if it names a problem that the course has dropped. */
    record Common(JudgeAssignment assignment, AssignmentTable.State state) {
    }

    /** What holds for one person. */
    record Own(Extension extension, BigDecimal adjustment, boolean inGradebook) {
    }

    /** By id, for one assignment if it exists, or for all if the id is empty. */
    static Map<String, Terms> read(CourseStore store, Tables tables, String id) {
        Map<Long, Person> people = tables.people().all().stream().collect(Collectors.toMap(Person::id, each -> each));
        Map<String, Terms> terms = new TreeMap<>();
        for (AssignmentSource source : tables.assignments().all()) {
            if (id.isEmpty() || id.equals(source.id())) {
                terms.put(source.id(), new Terms(
                        new Common(store.readIfItFits(source).orElse(null),
                                tables.assignments().state(source.id()).orElseThrow()),
                        people, tables.extensions().all(source.id()), tables.adjustments().sums(source.id())));
            }
        }
        return terms;
    }

    Own own(long id) {
        Person person = people.get(id);
        return new Own(grants.of(person), adjustments.getOrDefault(id, BigDecimal.ZERO), person.isStudent());
    }

    /** As the gradebook would show these. */
    Total total(long id, List<Counted> counted) {
        Own own = own(id);
        return own.inGradebook() ? new Total(people.get(id), counted, own.adjustment())
                : new Total(people.get(id), List.of(), BigDecimal.ZERO);
    }
}
