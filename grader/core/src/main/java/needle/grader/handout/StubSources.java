package needle.grader.handout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.grader.course.Kit;
import needle.judge.Language;

/**
 * The template's stubs and given types, with their Javadoc in a chosen language. The translations of
 * {@code src/main/java/a/B.java} are in {@code javadoc/LANGUAGE/a/B.txt}: its Javadoc comments alone, in their order.
 * A file that has none keeps its English.
 */
public final class StubSources {
    private static final Pattern JAVADOC = Pattern.compile("(?ms)^( *)/\\*\\*.*?\\*/");

    private StubSources() {
    }

    /** The path is under the source root, as {@link Problem#source} gives it. */
    public static String of(Kit kit, String path, Language language) {
        String source = read(kit.templateSources().resolve(path));
        Path translation = kit.template().resolve("javadoc/" + language + "/" + path.replaceFirst("\\.java$", ".txt"));
        if (Files.notExists(translation)) {
            return source;
        }
        List<String> comments = JAVADOC.matcher(read(translation)).results().map(MatchResult::group).toList();
        long needed = JAVADOC.matcher(source).results().count();
        if (comments.size() != needed) {
            throw new InputException(translation + " has " + comments.size() + " comments, but " + path + " has "
                    + needed + ". Bring the translation up to date, or delete it.");
        }
        Iterator<String> next = comments.iterator();
        return JAVADOC.matcher(source).replaceAll(english ->
                Matcher.quoteReplacement(next.next().stripIndent().indent(english.group(1).length()).stripTrailing()));
    }

    static String read(Path file) {
        try {
            return TextDecoder.decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(file + " cannot be read.", e);
        }
    }
}
