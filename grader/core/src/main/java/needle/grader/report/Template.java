package needle.grader.report;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import com.github.mustachejava.MustacheFactory;
import java.io.StringWriter;
import java.util.function.Function;
import needle.judge.Language;

/** One of this package's Mustache pages. In it, {@code {{#say}}key{{/say}}} is a translated message. */
final class Template {
    private static final MustacheFactory FACTORY = new DefaultMustacheFactory("needle/grader/report");

    private final Mustache mustache;

    private record Shared(Language language, Function<String, String> say) {
    }

    Template(String name) {
        mustache = FACTORY.compile(name + ".mustache");
    }

    String fill(Object view, Phrases words) {
        StringWriter page = new StringWriter();
        mustache.execute(page, new Object[] {new Shared(words.language(), words::say), view});
        return page.toString();
    }
}
