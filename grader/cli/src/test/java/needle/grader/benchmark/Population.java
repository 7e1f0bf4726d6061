package needle.grader.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import needle.grader.check.KnownSolution;
import needle.grader.check.Solutions;
import needle.grader.course.Course;
import needle.grader.course.Problem;

/**
 * A seeded class of students. For each problem a student takes the reference or a known right solution, all equally
 * likely; every third student has known wrong or slow solutions in two problems. No two files have the same text.
 */
final class Population {
    private static final List<String> SEARCHES = List.of("kmp", "horspool", "boyer-moore", "sunday");
    private static final Pattern FULL_TABLE = Pattern.compile("6553[56]|65_536|Character.MAX_VALUE|1 << 16");

    private final Course course;
    private final Map<Problem, List<String>> right = new HashMap<>();
    private final Map<Problem, List<String>> wrong = new HashMap<>();

    /** Tables of 65,536 entries are measured apart: the baselines count no steps, and would fill one in every call. */
    Population(Course course, boolean withFullTables) throws IOException {
        this.course = course;
        for (Problem problem : course.problems()) {
            right.put(problem, new ArrayList<>(List.of(reference(problem.source()))));
            wrong.put(problem, new ArrayList<>());
            for (KnownSolution known : new Solutions(course.kit(), problem).read()) {
                if (!withFullTables && hasFullTable(problem, known)) {
                    continue;
                }
                if (known.mistake().isEmpty()) {
                    right.get(problem).add(known.source());
                } else if (ends(known)) {
                    wrong.get(problem).add(known.source());
                }
            }
        }
    }

    /** The students' folders. A smaller class is the beginning of a larger one. */
    List<Path> write(Path folder, int size) throws IOException {
        List<Problem> problems = course.problems();
        List<Path> students = new ArrayList<>();
        Random random = new Random(1);
        for (int i = 0; i < size; i++) {
            Path student = Files.createDirectories(folder.resolve(String.format(Locale.ROOT, "student-%04d", i)));
            List<Problem> failed = random.ints(0, problems.size()).distinct().limit(i % 3 == 0 ? 2 : 0)
                    .mapToObj(problems::get).toList();
            for (Problem problem : problems) {
                List<String> choices = (failed.contains(problem) ? wrong : right).get(problem);
                save(student, problem.source(), choices.get(random.nextInt(choices.size())));
            }
            for (String given : course.givenSources()) {
                save(student, given, reference(given));
            }
            students.add(student);
        }
        return students;
    }

    private static boolean hasFullTable(Problem problem, KnownSolution known) {
        return SEARCHES.contains(problem.id()) && FULL_TABLE.matcher(known.source()).find();
    }

    /** An endless loop would cost the baselines a timeout, and flatter Needle. */
    private static boolean ends(KnownSolution known) {
        return !known.mistake().orElseThrow().hints().contains("endless-loop");
    }

    private String reference(String path) throws IOException {
        return Files.readString(course.kit().referenceSources().resolve(path), StandardCharsets.UTF_8);
    }

    private static void save(Path student, String path, String text) throws IOException {
        Path file = student.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "// " + student.getFileName() + "\n" + text, StandardCharsets.UTF_8);
    }
}
