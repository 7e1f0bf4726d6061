package needle.grader.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** Derives the table of newer classes and methods from what javac knows of each release. */
class NewerApiTableTest {
    private static final int NEWEST = 25;
    private static final List<String> PACKAGES = List.of("java.lang", "java.math", "java.text", "java.util",
            "java.util.function", "java.util.random", "java.util.regex", "java.util.stream");
    /** javac lists what a release only previews as if it were there. */
    private static final Map<String, Integer> PREVIEW_UNTIL = Map.of("MatchException", 21, "isVirtual", 21,
            "ofPlatform", 21, "ofVirtual", 21, "startVirtualThread", 21, "Gatherer", 24, "Gatherers", 24, "gather", 24,
            "ScopedValue", 25, "StableValue", NEWEST + 1);

    @Test
    @Tag("long")
    @EnabledForJreRange(minVersion = NEWEST)
    void theTableIsWhatJavacKnows() throws IOException {
        Path derived = Files.write(Path.of("target", "newer-api.txt"), derive(), StandardCharsets.UTF_8);
        try (InputStream table = NewerApi.class.getResourceAsStream("newer-api.txt")) {
            assertEquals(Files.readAllLines(derived, StandardCharsets.UTF_8),
                    new String(table.readAllBytes(), StandardCharsets.UTF_8).lines()
                            .filter(line -> !line.startsWith("#")).toList(), "the right rows are in " + derived);
        }
    }

    private static List<String> derive() {
        List<String> rows = new ArrayList<>();
        Map<String, Set<String>> newest = apiOf(NEWEST);
        Map<String, Set<String>> before = apiOf(17);
        for (int release = 18; release <= NEWEST; release++) {
            Map<String, Set<String>> now = apiOf(release);
            now.keySet().retainAll(newest.keySet());
            for (String owner : now.keySet()) {
                Set<String> old = before.get(owner);
                Set<String> added = new TreeSet<>();
                now.get(owner).stream().filter(newest.get(owner)::contains)
                        .filter(method -> old != null && !old.contains(method)).forEach(method -> {
                            String name = method.substring(0, method.indexOf('/'));
                            added.add(old.stream().anyMatch(other -> other.startsWith(name + "/")) ? method : name);
                        });
                if (old == null || !added.isEmpty()) {
                    rows.add((release + " " + owner + " " + String.join(" ", added)).strip());
                }
            }
            before = now;
        }
        return rows;
    }

    /** For each public class, its methods with their numbers of parameters, inherited ones too. */
    private static Map<String, Set<String>> apiOf(int release) {
        Elements elements = ((JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none", "--release", "" + release), null, null)).getElements();
        Map<String, Set<String>> api = new TreeMap<>();
        for (String name : PACKAGES) {
            for (TypeElement type : ElementFilter.typesIn(elements.getPackageElement(name).getEnclosedElements())) {
                if (type.getModifiers().contains(Modifier.PUBLIC) && isFinished(type, release)) {
                    api.put(type.toString(), ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
                            .filter(method -> method.getModifiers().contains(Modifier.PUBLIC))
                            .filter(method -> isFinished(method, release))
                            .map(NewerApiTableTest::keyOf).collect(Collectors.toSet()));
                }
            }
        }
        return api;
    }

    private static boolean isFinished(Element element, int release) {
        return release >= PREVIEW_UNTIL.getOrDefault(element.getSimpleName().toString(), 0);
    }

    private static String keyOf(ExecutableElement method) {
        return method.getSimpleName() + "/" + method.getParameters().size();
    }
}
