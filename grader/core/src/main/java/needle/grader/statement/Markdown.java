package needle.grader.statement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** The dialect of the statements and the guide: CommonMark with tables. */
public final class Markdown {
    public static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

    private Markdown() {
    }

    public static String read(Path file) {
        try {
            return TextDecoder.decode(Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            throw new InputException(file + " is missing. Students need it in every language.", e);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + e.getMessage(), e);
        }
    }

    public static Node parse(String markdown) {
        return PARSER.parse(markdown);
    }

    /** The nodes of one type at or under {@code root}, in reading order. */
    public static <T> Stream<T> all(Node root, Class<T> type) {
        return walk(root).filter(type::isInstance).map(type::cast);
    }

    /** The words of a heading, a paragraph or a cell, without their markup. */
    public static String text(Node root) {
        return walk(root).map(Markdown::literal).collect(Collectors.joining());
    }

    private static String literal(Node node) {
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        return node instanceof Text text ? text.getLiteral() : "";
    }

    private static Stream<Node> walk(Node root) {
        Stream<Node> children = Stream.iterate(root.getFirstChild(), child -> child != null, Node::getNext);
        return Stream.concat(Stream.of(root), children.flatMap(Markdown::walk));
    }
}
