package needle.grader.handout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.base.FileSet;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Problem;
import needle.judge.Language;

/** A ready Maven project. It draws only on the template and the statements, so it can give nothing else away. */
public final class Handout {
    private static final String POM = "pom.xml";
    private static final Pattern LANGUAGE_PROPERTY = Pattern.compile("(<needle\\.lang>)[^<]*");
    /** What builds, IDEs, editors and file managers leave in the template. */
    private static final Pattern LITTER = Pattern.compile("(target|out|bin)/.*|(.*/)?"
            + "(\\.(git|idea|vscode|settings|classpath|project|factorypath|DS_Store)|Thumbs\\.db)(/.*)?"
            + "|.*(\\.(iml|class|swp|bak|orig)|~)");

    private Handout() {
    }

    public static FileSet of(Course course, Assignment assignment) {
        Path template = course.kit().template();
        Set<String> leftOut = new HashSet<>(ownFiles(course.problems()));
        ownFiles(assignment.problems()).forEach(leftOut::remove);
        Stream.of(Language.values()).map(Layout::guideSource).forEach(leftOut::add);
        FileSet files = new FileSet();
        try {
            for (String path : pathsUnder(template)) {
                if (!leftOut.contains(path) && !LITTER.matcher(path).matches()) {
                    files.add(path, Files.readAllBytes(template.resolve(path)));
                }
            }
            files.add(POM, pomIn(assignment.language(), template.resolve(POM)));
        } catch (IOException e) {
            throw new InputException("The student template cannot be read: " + e.getMessage(), e);
        }
        new Documents(course.kit(), assignment).addTo(files);
        return files;
    }

    /** The stubs and the public suites of these problems. */
    private static List<String> ownFiles(Collection<Problem> problems) {
        return problems.stream().flatMap(problem -> Stream.concat(
                Stream.of("src/main/java/" + problem.source()),
                problem.publicSuites().stream().map(suite -> "src/test/java/" + suite.replace('.', '/') + ".java")))
                .toList();
    }

    private static List<String> pathsUnder(Path folder) throws IOException {
        Path root = folder.toRealPath();
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    private static String pomIn(Language language, Path pom) throws IOException {
        Matcher property = LANGUAGE_PROPERTY.matcher(TextDecoder.decode(Files.readAllBytes(pom)));
        if (!property.find()) {
            throw new InputException(pom + " has no <needle.lang> property, so its language cannot be set.");
        }
        return property.replaceFirst("$1" + language);
    }
}
