package needle.grader.server.web;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import java.io.Writer;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import needle.grader.server.rules.Person;
import needle.judge.Language;
import org.apache.commons.io.output.StringBuilderWriter;

/** This package's Mustache pages. In each, {@code t.key} is a message without arguments. */
final class PageTemplates {
    private static final MustacheFactory FACTORY = new DefaultMustacheFactory("needle/grader/server/web");
    private static final Map<Language, Map<String, String>> MESSAGES = new ConcurrentHashMap<>();

    /** What every template can use. */
    private record Frame(Language language, Map<String, String> t, String base, String csrf, Person reader,
            String here, String assetVersion, String pageTitle) {
    }

    private record Content(String html) {
    }

    private PageTemplates() {
    }

    static String render(Visit visit, String template, String title, Object view) {
        Frame frame = new Frame(visit.language(), MESSAGES.computeIfAbsent(visit.language(), PageTemplates::messages),
                visit.url().path(), visit.csrf(), visit.reader(), visit.isPost() ? "/" : visit.here(), Assets.VERSION,
                title);
        return fill("layout", frame, new Content(fill(template, frame, view)));
    }

    private static String fill(String template, Frame frame, Object view) {
        Writer page = new StringBuilderWriter();
        FACTORY.compile(template + ".mustache").execute(page, new Object[] {frame, view});
        return page.toString();
    }

    private static Map<String, String> messages(Language language) {
        return ResourceBundle.getBundle(PageTemplates.class.getPackageName() + ".messages", language.locale()).keySet()
                .stream().collect(Collectors.toUnmodifiableMap(key -> key, new PageWords(language)::say));
    }
}
