package needle.support.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.judge.Language;
import needle.judge.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MessagesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d");
    private static final Pattern KEY_IN_CODE = Pattern.compile("Messages\\.get\\(\"([a-z.-]+[a-z])\"");
    private static final Pattern HINT_IN_CODE =
            Pattern.compile("(?:Messages\\.hint\\(|when\\(|Variant\\(|Budget\\.[A-Z_]+,\\s+)\"([a-z-]+)\"");

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyMessageIsTranslatedWithTheSamePlaceholders(Language language) {
        for (Class<?> owner : List.of(Messages.class, Texts.class)) {
            ResourceBundle english = bundle(owner, Language.EN);
            ResourceBundle translated = bundle(owner, language);
            assertEquals(english.keySet(), translated.keySet());
            for (String key : english.keySet()) {
                assertEquals(placeholders(english.getString(key)), placeholders(translated.getString(key)), key);
                assertFalse(new Texts(owner).get(language, key, 1, 2, 3).contains("{"), key);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void hintsTakeNoArgumentsAndWrapWithoutLoss(Language language) {
        ResourceBundle bundle = bundle(Messages.class, language);
        bundle.keySet().stream().filter(key -> key.startsWith("hint.")).map(bundle::getString).forEach(hint -> {
            String wrapped = Columns.wrap(hint, 40);
            assertEquals(Set.of(), placeholders(hint));
            assertEquals(hint.replace(" ", ""), wrapped.replaceAll("\\s", ""));
            assertTrue(wrapped.lines().allMatch(line -> Columns.width(line) <= 40), wrapped);
        });
    }

    /** A hint is looked up only when a test fails, so a misspelt id would otherwise wait for a student to find it. */
    @Test
    void everyKeyThatTheCodeNamesExists() throws IOException {
        StringBuilder code = new StringBuilder();
        for (String root : List.of("src/test/java", "../student-template/src/test/java",
                "../student-template/kit/support/java")) {
            try (Stream<Path> files = Files.walk(Path.of(root))) {
                for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
                    code.append(Files.readString(file));
                }
            }
        }
        List<String> keys = Stream.concat(KEY_IN_CODE.matcher(code).results().map(key -> key.group(1)),
                HINT_IN_CODE.matcher(code).results().map(id -> "hint." + id.group(1))).toList();
        assertTrue(keys.containsAll(List.of("label.call", "hint.last-window", "hint.roll-the-hash")));
        keys.forEach(key -> assertNotNull(bundle(Messages.class, Language.EN).getString(key)));
    }

    private static ResourceBundle bundle(Class<?> owner, Language language) {
        return ResourceBundle.getBundle(owner.getPackageName() + ".messages", language.locale());
    }

    private static Set<String> placeholders(String message) {
        return PLACEHOLDER.matcher(message).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
