package needle.grader.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import needle.testkit.base.Names;
import org.apache.commons.lang3.StringUtils;

/**
 * A class or method that came after Java 17. An older JDK cannot know of them, so every JDK takes them from one table.
 *
 * @param owner the qualified name of the class
 * @param method empty for the class itself
 * @param arity the number of parameters of a new overload; -1 if the name itself is new
 */
record NewerApi(int since, String owner, String method, int arity) {
    private static final Pattern NAME = Pattern.compile("(?:[\\w.]*+::|\\.)?\\s*+(\\w++)\\s*+(\\()?");
    private static final Pattern LOCATION = Pattern.compile("location: .*?\\b(?:type|class|interface) ([\\w.]++)");

    /** Read when the first error needs it. */
    private static final class Table {
        static final List<NewerApi> ROWS = read();
    }

    /** What the code uses at the place of the error, if that is newer than the release. */
    static Optional<NewerApi> behind(Diagnostic<?> error, String code, int release) {
        boolean unknown = error.getCode().matches("compiler\\.err\\.(cant\\.resolve.*|invalid\\.mref)");
        if (!unknown && !error.getCode().startsWith("compiler.err.cant.apply.symbol") || error.getPosition() < 0) {
            return Optional.empty();
        }
        Matcher use = NAME.matcher(code).region((int) error.getPosition(), code.length());
        if (!use.lookingAt()) {
            return Optional.empty();
        }
        String said = error.getMessage(Locale.ROOT);
        Matcher location = LOCATION.matcher(said);
        // javac names no location for some method references, whose source then shows the class.
        String owner = location.find() ? location.group(1) : StringUtils.substringBefore(use.group(), "::");
        boolean isType = use.group(2) == null && !use.group().contains("::");
        return Table.ROWS.stream().filter(api -> api.since > release).filter(api -> {
            if (isType || api.method.isEmpty()) {
                return isType && api.method.isEmpty() && Names.simple(api.owner).equals(use.group(1));
            }
            return api.method.equals(use.group(1)) && (unknown
                    ? api.arity < 0 && (api.owner.equals(owner) || Names.simple(api.owner).equals(owner))
                    : said.contains(api.owner) && api.arity == argumentsAt(code, use.end()));
        }).findFirst();
    }

    String name() {
        return Names.simple(owner) + (method.isEmpty() ? "" : "." + method)
                + (arity < 0 ? "" : "(" + String.join(", ", Collections.nCopies(arity, "_")) + ")");
    }

    private static int argumentsAt(String code, int start) {
        int count = code.startsWith(")", start) ? 0 : 1;
        for (int i = start, depth = 0; i < code.length() && depth >= 0; i++) {
            char next = code.charAt(i);
            depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            count += next == ',' && depth == 0 ? 1 : 0;
        }
        return count;
    }

    private static List<NewerApi> read() {
        List<NewerApi> rows = new ArrayList<>();
        try (InputStream in = NewerApi.class.getResourceAsStream("newer-api.txt")) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().filter(line -> !line.startsWith("#"))
                    .forEach(line -> rows.addAll(rowsOf(line.split(" "))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    private static List<NewerApi> rowsOf(String[] words) {
        int since = Integer.parseInt(words[0]);
        return words.length == 2 ? List.of(new NewerApi(since, words[1], "", -1))
                : Stream.of(words).skip(2).map(word -> word.split("/")).map(member -> new NewerApi(since, words[1],
                        member[0], member.length == 1 ? -1 : Integer.parseInt(member[1]))).toList();
    }
}
