package needle.grader.lms;

import static needle.grader.lms.Sheet.mark;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Classes whose ids, teams and rows are shuffled. Teams' ids clash with people's, and namesakes abound. */
class ShuffledClassTest {
    private static final int CLASSES = 60;
    private static final int SIZE = 12;
    private static final List<String> NAMES = List.of("Same Name", "Name Same", "Same", "Всё Верно", "全部正确", "全部正");
    private static final List<String> HEADERS = List.of(
            "Identifier,Full name,ID number,Status,Group,Grade,Maximum grade",
            "Идентификатор,Полное имя,Номер,Статус,Группы,Оценка,Максимальная оценка",
            "标识符,全名,学号,状态,小组,成绩,最高分", "Tunniste,Koko nimi,Numero,Tila,Ryhmä,Arviointi,Enimmäisarvosana");

    /** How the download names the work, and whether that is always enough to find its rows. */
    enum Source {
        MOODLE_PEOPLE(true), MOODLE_ANONYMOUS(true), MOODLE_TEAMS(true), UNLISTED_TEAMS(false),
        CANVAS_PEOPLE(true), CANVAS_GROUPS(true), NUMBERED_FOLDERS(true), NAMED_FOLDERS(false);

        private final boolean isEnough;

        Source(boolean isEnough) {
            this.isEnough = isEnough;
        }
    }

    private record Person(int id, String name, int number, int team, int teamId, String present) {
        String entry(Source source) {
            return switch (source) {
                case MOODLE_PEOPLE -> name + "_" + id + "_assignsubmission_file";
                case MOODLE_ANONYMOUS -> "Participant_" + id + "_assignsubmission_file";
                case MOODLE_TEAMS, UNLISTED_TEAMS -> "Team " + team + "_" + teamId + "_assignsubmission_file";
                case CANVAS_PEOPLE -> PersonNames.letters(name) + "_" + id + "_" + (900 + id) + "_1_A.java";
                case CANVAS_GROUPS -> "team_" + teamId + "_" + id + "_" + (900 + id) + "_A.java";
                case NUMBERED_FOLDERS -> "lab" + team + (id % 2 == 0 ? "-" + number + name : name + number);
                case NAMED_FOLDERS -> name;
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void noGradeLandsInAWrongRow(Source source) {
        for (int seed = 0; seed < CLASSES; seed++) {
            Random random = new Random(31L * seed + source.ordinal());
            List<Person> people = people(random);
            Map<String, String> scores = new HashMap<>();
            List<Mark> marks = new ArrayList<>();
            for (Person person : people) {
                String score = Integer.toString(marks.size() + 1);
                if (random.nextInt(4) > 0 && scores.putIfAbsent(person.entry(source), score) == null) {
                    marks.add(mark(person.entry(source), score));
                }
            }
            Collections.shuffle(people, random);
            Collections.shuffle(marks, random);
            List<String> grades = sheet(source, people, random).grades(marks.toArray(Mark[]::new));
            for (int i = 0; i < SIZE; i++) {
                Person person = people.get(i);
                String grade = grades.get(grades.size() - SIZE + i);
                String right =
                        person.present().isEmpty() ? scores.getOrDefault(person.entry(source), "") : person.present();
                assertTrue(grade.equals(right) || !source.isEnough && grade.equals(person.present()),
                        "seed " + seed + ": " + person + " got '" + grade + "', not '" + right + "'");
            }
        }
    }

    private static List<Person> people(Random random) {
        List<Integer> ids = shuffled(random);
        List<Integer> teamIds = shuffled(random);
        List<Integer> numbers = shuffled(random);
        List<Person> people = new ArrayList<>();
        for (int i = 0; i < SIZE; i++) {
            int team = random.nextInt(SIZE / 2);
            String name = NAMES.get(random.nextInt(NAMES.size()))
                    + (random.nextBoolean() ? "" : " " + (char) ('A' + i));
            people.add(new Person(ids.get(i), name, 2026000 + numbers.get(i), team, teamIds.get(team),
                    random.nextInt(6) == 0 ? "99.00" : ""));
        }
        return people;
    }

    private static List<Integer> shuffled(Random random) {
        List<Integer> numbers = new ArrayList<>(IntStream.rangeClosed(1, SIZE).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }

    private static Sheet sheet(Source source, List<Person> people, Random random) {
        if (source == Source.CANVAS_PEOPLE || source == Source.CANVAS_GROUPS) {
            return Sheet.read("Student,ID,Section,Lab (7)\nPoints Possible,,,100.00\n" + people.stream()
                    .map(each -> each.name() + "," + each.id() + ",A," + each.present())
                    .collect(Collectors.joining("\n")), null);
        }
        String header = HEADERS.get(random.nextInt(HEADERS.size()));
        return Sheet.read(header + "\n" + people.stream()
                .map(each -> String.join(",", "Participant " + each.id(), each.name(), "" + each.number(), "Sent",
                        source == Source.MOODLE_TEAMS ? "Team " + each.team() : "", each.present(), "100.00"))
                .collect(Collectors.joining("\n")), header.split(",")[5]);
    }
}
