package needle.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import needle.grader.course.Kit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TranslationsTest {
    static List<Path> englishFiles() throws IOException {
        try (Stream<Path> files = Files.walk(Kit.installed().home())) {
            return files.filter(file -> file.endsWith("messages_en.properties")
                    && file.toString().replace('\\', '/').contains("/src/main/resources/")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("englishFiles")
    void everyMessageIsInEveryLanguageWithTheSameArguments(Path english) throws IOException {
        assertEquals(argumentCounts(english), argumentCounts(english.resolveSibling("messages_ru.properties")));
        assertEquals(argumentCounts(english), argumentCounts(english.resolveSibling("messages_zh.properties")));
    }

    private static Map<String, Integer> argumentCounts(Path file) throws IOException {
        Properties messages = new Properties();
        try (Reader reader = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
            messages.load(reader);
        }
        Map<String, Integer> counts = new TreeMap<>();
        messages.stringPropertyNames().forEach(key -> counts.put(key,
                new MessageFormat(messages.getProperty(key), Locale.ROOT).getFormatsByArgumentIndex().length));
        return counts;
    }
}
