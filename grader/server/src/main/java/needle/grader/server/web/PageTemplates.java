package needle.grader.server.web;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import java.io.Writer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import needle.grader.server.rules.Person;
import needle.judge.Language;
import org.apache.commons.io.output.StringBuilderWriter;
import org.apache.commons.lang3.StringUtils;

/** The Mustache pages. In each, {@code t.key} is a message without arguments. */
final class PageTemplates {
    private static final MustacheFactory FACTORY = new DefaultMustacheFactory("needle/grader/server");
    private static final Map<PageWords, Map<String, String>> MESSAGES = new ConcurrentHashMap<>();

    /** What every template can use. */
    private record Frame(Language language, Map<String, String> t, String base, String csrf, Person reader,
            String here, String assetVersion, String pageTitle, StaffFrame staffFrame) {
    }

    private record Content(String html) {
    }

    private PageTemplates() {
    }

    static String render(Visit visit, String template, String title, Object view) {
        Frame frame = new Frame(visit.language(), MESSAGES.computeIfAbsent(visit.words(), PageWords::all),
                visit.url().path(), visit.csrf(), visit.reader(), visit.isPost() ? "/" : visit.here(), Assets.VERSION,
                title, visit.staffFrame());
        String folder = StringUtils.substringAfterLast(visit.words().feature().getPackageName(), '.');
        String path = template.startsWith("/") ? template : "/" + folder + "/" + template;
        return fill("/web/layout", frame, new Content(fill(path, frame, view)));
    }

    private static String fill(String template, Frame frame, Object view) {
        Writer page = new StringBuilderWriter();
        FACTORY.compile(template + ".mustache").execute(page, new Object[] {frame, view});
        return page.toString();
    }
}
