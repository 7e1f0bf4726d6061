package needle.grader.score;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import needle.grader.base.TextDecoder;
import needle.grader.course.Course;
import needle.grader.course.Problem;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;
import org.apache.commons.lang3.ClassUtils;

/** The handout's stubs. Students often pack the handout along with their work, and it is no rival version of that. */
final class Stubs {
    /** For the text of each stub, how a version of its class starts. */
    private final Map<String, Pattern> declarations = new HashMap<>();

    Stubs(Course course) {
        for (Problem problem : course.problems()) {
            Path stub = course.kit().templateSources().resolve(problem.source());
            if (Files.exists(stub)) {
                declarations.put(textOf(stub),
                        Pattern.compile("\\bclass\\s+" + ClassUtils.getShortClassName(problem.className()) + "\\b"));
            }
        }
    }

    /** Leaves out each untouched stub that has another version. A false match costs nothing: a stub earns 0. */
    List<SourceFile> withoutSuperseded(List<SourceFile> sources) {
        List<String> own = sources.stream().map(SourceFile::text)
                .filter(text -> !declarations.containsKey(text.strip())).toList();
        return sources.stream().filter(source -> {
            Pattern declaration = declarations.get(source.text().strip());
            return declaration == null || own.stream().noneMatch(declaration.asPredicate());
        }).toList();
    }

    private static String textOf(Path stub) {
        try {
            return TextDecoder.decode(Files.readAllBytes(stub)).strip();
        } catch (IOException e) {
            throw new GraderFault("The stub " + stub + " cannot be read.", e);
        }
    }
}
