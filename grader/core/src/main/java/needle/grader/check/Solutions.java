package needle.grader.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.grader.check.KnownSolution.Mistake;
import needle.grader.check.KnownSolution.PointRange;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.course.YamlNode;
import needle.judge.Verdict;
import org.apache.commons.lang3.StringUtils;

/** Reads {@code solutions/right} and {@code solutions/wrong}: whole Java files, and YAML edits of a right one. */
public record Solutions(Kit kit, Problem problem) {
    private static final String REFERENCE = "reference";

    public List<KnownSolution> read() {
        List<KnownSolution> solutions = new ArrayList<>();
        for (Path file : filesIn("right")) {
            String source = file.toString().endsWith(".java") ? text(file)
                    : edited(YamlNode.read(file).withKeys("about", "base", "edits"));
            solutions.add(new KnownSolution("right/" + file.getFileName(), source, Optional.empty()));
        }
        for (Path file : filesIn("wrong")) {
            if (file.toString().endsWith(".java")) {
                throw new InputException(file
                        + ": a wrong solution is a YAML edit, so that it can declare its result.");
            }
            YamlNode root = YamlNode.read(file).withKeys("about", "base", "edits", "expect");
            solutions.add(new KnownSolution("wrong/" + file.getFileName(), edited(root),
                    Optional.of(mistake(root.get("expect")))));
        }
        return solutions;
    }

    static String text(Path file) {
        try {
            return TextDecoder.decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(file + (Files.exists(file) ? " cannot be read." : " does not exist."), e);
        }
    }

    private String edited(YamlNode root) {
        String base = root.find("base").map(YamlNode::text).orElse(REFERENCE);
        Path baseFile = base.equals(REFERENCE) ? kit.referenceSources().resolve(problem.source())
                : kit.solutions(problem).resolve("right").resolve(base.endsWith(".java") ? base : base + ".java");
        if (!Files.exists(baseFile)) {
            throw root.error("its base, " + baseFile + ", does not exist.");
        }
        String source = text(baseFile);
        for (YamlNode edit : root.get("edits").items()) {
            String find = edit.withKeys("find", "replace").get("find").text();
            int matches = StringUtils.countMatches(source, find);
            if (matches != 1) {
                throw edit.error("the text to find occurs " + matches + " times in " + base + ", and must occur once.");
            }
            source = source.replace(find, edit.get("replace").isEmpty() ? "" : edit.get("replace").text());
        }
        return source;
    }

    private Mistake mistake(YamlNode node) {
        YamlNode group = node.withKeys("group", "verdict", "hints", "points").get("group");
        List<String> groups = problem.groups().stream().map(Problem.Group::id).toList();
        if (!groups.contains(group.text())) {
            throw group.unknown("group", groups);
        }
        return new Mistake(group.text(), node.get("verdict").oneOf(Verdict.class),
                node.find("hints").map(YamlNode::texts).orElse(List.of()), node.find("points").map(Solutions::range));
    }

    private static PointRange range(YamlNode node) {
        List<YamlNode> ends = node.isList() ? node.items() : List.of(node);
        if (ends.isEmpty() || ends.size() > 2) {
            throw node.error("expected a number, or the least and the most, such as [6, 9].");
        }
        PointRange range = new PointRange(ends.get(0).number(), ends.get(ends.size() - 1).number());
        if (!range.contains(range.least())) {
            throw node.error("the least points come first.");
        }
        return range;
    }

    private List<Path> filesIn(String kind) {
        Path folder = kit.solutions(problem).resolve(kind);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("[^.].*\\.(java|ya?ml)")).sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder + " cannot be read.", e);
        }
    }
}
