package needle.grader.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import needle.grader.course.Course;
import needle.grader.course.Problem;
import org.apache.commons.io.FilenameUtils;

/** All ten problems, solved by the reference behind methods that first waste what the budgets allow. */
enum DearSubmission {
    /** Each call spends most of its budget. */
    RIGHT(18_000_000, false),
    /** Cheaper calls are made more often, which fills the allowance of each set of cases more fully. */
    RIGHT_IN_MORE_CALLS(900_000, false),
    /** Fails on the longer cases, so that a test pays for most of its cases and then for an explanation. */
    WRONG(12_000_000, true);

    /** Budgets tighter than the general one apply only from about this size. */
    private static final int SMALL = 900;
    /** What one pass of the wasting loop costs. */
    private static final int STEPS_PER_PASS = 9;
    private static final Pattern METHOD = Pattern.compile("public static (.+?) (\\w+)\\((.*)\\) \\{");
    private static final List<String> SKIPPING = List.of("Horspool", "BoyerMoore", "Sunday", "NaiveSearch");

    private final int steps;
    private final boolean fails;

    DearSubmission(int steps, boolean fails) {
        this.steps = steps;
        this.fails = fails;
    }

    Path write(Course course, Path folder) throws IOException {
        Files.createDirectories(folder);
        save(folder, "Waste", """
                package needle.search;
                final class Waste {
                    static void on(int size, boolean anySize) {
                        java.util.Map<Integer, Integer> map = new java.util.HashMap<>();
                        for (int i = size < %d || anySize ? %d : 0; i > 0; i--) {
                            map.put(i & 0xffff, i);
                        }
                        if (%b && size > 7) {
                            throw new IllegalStateException();
                        }
                    }
                }
                """.formatted(SMALL, steps / STEPS_PER_PASS, fails));
        for (Problem problem : course.problems()) {
            String name = FilenameUtils.getBaseName(problem.source());
            String source = Files.readString(course.kit().referenceSources().resolve(problem.source()),
                    StandardCharsets.UTF_8);
            if (METHOD.matcher(source).find()) {
                save(folder, "Plain" + name, source.replaceAll("\\b" + name + "\\b", "Plain" + name));
                save(folder, name, wrapper(name, source));
            } else {
                save(folder, name, source.replace("this.text = text;", "this.text = text; Waste.on(0, true);")
                        .replace("return new Range(", "Waste.on(text.length(), false); return new Range("));
            }
        }
        return folder;
    }

    private static String wrapper(String name, String source) {
        return METHOD.matcher(source).results().map(method -> {
            boolean takesText = method.group(3).contains(" text");
            return "%s\nWaste.on(%s.length(), %b);\nreturn Plain%s.%s(%s);\n}\n".formatted(method.group(),
                    takesText ? "text" : "pattern", takesText && SKIPPING.contains(name), name, method.group(2),
                    method.group(3).replaceAll("[^,\\s]+ (\\w+)", "$1"));
        }).collect(Collectors.joining("", "package needle.search;\nimport java.util.*;\npublic class " + name + " {\n",
                "}\n"));
    }

    private static void save(Path folder, String name, String source) throws IOException {
        Files.writeString(folder.resolve(name + ".java"), source, StandardCharsets.UTF_8);
    }
}
