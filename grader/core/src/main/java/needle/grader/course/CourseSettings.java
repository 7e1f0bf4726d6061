package needle.grader.course;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.yaml.snakeyaml.Yaml;

/**
 * What {@code problems/course.yaml} says of a whole course. The file is optional, and so is each of its keys.
 *
 * @param given the sources that students use but do not write; absent if they are to be told from the template
 * @param freeStatements whether the statements are prose that {@code needle check} does not hold to the tests
 * @param notes what the instructor should know of how the course was made
 */
public record CourseSettings(String title, int javaRelease, Optional<List<String>> given, boolean freeStatements,
        List<String> notes) {
    static final CourseSettings DEFAULT = read(YamlNode.parse("course.yaml", ""));

    static CourseSettings read(YamlNode root) {
        root.withKeys("title", "java", "given", "freeStatements", "notes", "forbidden", "problems");
        return new CourseSettings(root.find("title").map(YamlNode::text).orElse("Needle"),
                root.find("java").map(node -> node.number().intValue()).orElse(Assignment.DEFAULT_RELEASE),
                root.find("given").map(YamlNode::texts),
                root.find("freeStatements").filter(node -> node.text().equals("true")).isPresent(),
                root.find("notes").map(YamlNode::texts).orElse(List.of()));
    }

    public String toYaml() {
        Map<String, Object> file = new TreeMap<>(
                Map.of("title", title, "java", javaRelease, "freeStatements", freeStatements, "notes", notes));
        given.ifPresent(sources -> file.put("given", sources));
        return new Yaml().dump(file);
    }
}
