package needle.grader.course;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A part of a YAML file that knows its line, so that every complaint can name it. */
public final class YamlNode {
    private final String file;
    private final Node node;

    private YamlNode(String file, Node node) {
        this.file = file;
        this.node = node;
    }

    /** The whole file. An empty one reads as a mapping with no keys. */
    public static YamlNode read(Path file) {
        return parse(file.toString(), textOf(file));
    }

    static String textOf(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + (Files.exists(file) ? " is not a file." : " does not exist."));
        }
        try {
            return TextDecoder.decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(file + " cannot be read as YAML: " + e.getMessage() + ".", e);
        }
    }

    /** As {@link #read}, for a text that complaints will call {@code file}. */
    public static YamlNode parse(String file, String text) {
        try {
            // Word processors and web pages leave no-break spaces, which YAML would take for part of a key.
            return new YamlNode(file, new Yaml().compose(new StringReader(text.replace('\u00a0', ' '))));
        } catch (MarkedYAMLException e) {
            throw new InputException(file + ", line " + (e.getProblemMark().getLine() + 1) + ": not valid YAML: "
                    + e.getProblem().strip() + ".", e);
        } catch (YAMLException e) {
            throw new InputException(file + " cannot be read as YAML: " + e.getMessage() + ".", e);
        }
    }

    public InputException error(String message) {
        int line = node == null ? 1 : node.getStartMark().getLine() + 1;
        return new InputException(file + ", line " + line + ": " + message);
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public boolean isText() {
        return node instanceof ScalarNode && !isEmpty();
    }

    public boolean isEmpty() {
        return node == null || node.getTag().equals(Tag.NULL);
    }

    /** Refuses a mapping with any other key. Here and in {@link #find}, letter case makes no difference. */
    public YamlNode withKeys(Collection<String> known) {
        List<InputException> errors = unknownKeys(known.toArray(String[]::new));
        if (!errors.isEmpty()) {
            throw errors.get(0);
        }
        return this;
    }

    /** A complaint for each other key. */
    public List<InputException> unknownKeys(String... known) {
        return tuples().stream().map(entry -> new YamlNode(file, entry.getKeyNode()))
                .filter(key -> Spelling.meant(key.text(), List.of(known)).isEmpty())
                .map(key -> key.error(
                        "unknown key '" + key.text() + "'. " + Spelling.advice(key.text(), List.of(known))))
                .toList();
    }

    public YamlNode withKeys(String... known) {
        return withKeys(List.of(known));
    }

    public Map<String, YamlNode> entries() {
        return entriesNamed(UnaryOperator.identity());
    }

    /** The entries, each under the known spelling of its key. Any other key is refused. */
    public Map<String, YamlNode> entries(Collection<String> known) {
        return withKeys(known).entriesNamed(key -> Spelling.meant(key, known).orElseThrow());
    }

    private Map<String, YamlNode> entriesNamed(UnaryOperator<String> spelling) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (NodeTuple entry : tuples()) {
            YamlNode key = new YamlNode(file, entry.getKeyNode());
            if (entries.put(spelling.apply(key.text()), new YamlNode(file, entry.getValueNode())) != null) {
                throw key.error("'" + key.text() + "' is given twice.");
            }
        }
        return entries;
    }

    public Optional<YamlNode> find(String key) {
        return Optional.ofNullable(entriesNamed(typed -> Spelling.same(typed, key) ? key : typed).get(key));
    }

    public YamlNode get(String key) {
        return find(key).orElseThrow(() -> error("the key '" + key + "' is missing."));
    }

    public List<YamlNode> items() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream().map(item -> new YamlNode(file, item)).toList();
        }
        throw error("expected a list.");
    }

    public List<String> texts() {
        return items().stream().map(YamlNode::text).toList();
    }

    public String text() {
        if (node instanceof ScalarNode scalar && !isEmpty()) {
            return scalar.getValue();
        }
        throw error(isEmpty() ? "the value is missing." : "expected one value, not a list or a mapping.");
    }

    /** A name, number or time: full-width digits and signs become the usual ones, and typographic quotes go. */
    public String plainText() {
        return Normalizer.normalize(text(), Normalizer.Form.NFKC).replaceAll("[\\p{Cf}\\p{Pi}\\p{Pf}„]", "").strip();
    }

    /** With a decimal point or a decimal comma. */
    public BigDecimal number() {
        return number(plainText());
    }

    private BigDecimal number(String digits) {
        // "1,000" is refused: it is one to some readers and a thousand to others.
        if (!digits.matches("\\d{1,9}(\\.\\d{1,2}0*|,\\d{1,2})?")) {
            throw error("'" + text() + "' is not a number such as 10 or 7.25.");
        }
        return new BigDecimal(digits.replace(',', '.'));
    }

    /** From 0 to 100, with or without the percent sign. */
    public BigDecimal percent() {
        BigDecimal percent = number(plainText().replaceFirst("\\s*%$", ""));
        if (percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw error("'" + text() + "' is not a percentage from 0 to 100.");
        }
        return percent;
    }

    /** The constant whose {@code toString} is this value, in any case. */
    public <E extends Enum<E>> E oneOf(Class<E> type) {
        List<E> constants = Arrays.asList(type.getEnumConstants());
        return constants.stream().filter(constant -> Spelling.same(plainText(), constant.toString())).findFirst()
                .orElseThrow(() -> unknown("value", constants.stream().map(E::toString).toList()));
    }

    public InputException unknown(String what, Collection<String> known) {
        return error("unknown " + what + " '" + text() + "'. " + Spelling.advice(text(), known));
    }

    private List<NodeTuple> tuples() {
        if (isEmpty()) {
            return List.of();
        }
        if (node instanceof MappingNode mapping) {
            return mapping.getValue();
        }
        throw error("expected 'key: value' lines, with a space after each colon.");
    }
}
