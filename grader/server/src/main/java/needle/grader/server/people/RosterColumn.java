package needle.grader.server.people;

import needle.grader.server.rules.Person;

/**
 * One column of a roster, and what it is taken for.
 *
 * @param name its title, or its letter if the title is missing or stands twice
 * @param sample its first cells
 * @param chosen whether the instructor said what it holds
 */
public record RosterColumn(int index, String name, String title, String sample, RosterField field, boolean chosen) {
    boolean answersTo(String typed) {
        return Person.key(typed).equals(Person.key(name)) || typed.equals(letterOf(index));
    }

    RosterColumn holding(RosterField other, boolean isChosen) {
        return new RosterColumn(index, name, title, sample, other, isChosen);
    }

    /** As a spreadsheet labels it. */
    static String letterOf(int index) {
        return (index < 26 ? "" : letterOf(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
