package needle.grader.handout;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import needle.grader.report.DrawingHtml;
import needle.grader.statement.DocumentHtml;
import needle.grader.statement.Markdown;
import needle.judge.Drawing;
import needle.judge.Language;
import needle.judge.Texts;
import needle.judge.Translated;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/** One self-contained page: a Markdown document under links to the index, the guide and its translations. */
record HtmlPage(Language language, String title, List<Tab> sections, List<Tab> translations, String body,
        String pictureStyle) {
    private static final Texts TEXTS = new Texts(HtmlPage.class);
    private static final Mustache TEMPLATE = new DefaultMustacheFactory("needle/grader/handout").compile("page.html");

    /** A link of the navigation bar. */
    record Tab(String label, Language labelLanguage, String href, boolean current) {
    }

    /** Renders the document that each language keeps at {@code paths}. */
    static String render(String markdown, DocumentPaths layout, Language language, Function<Language, String> paths,
            List<Drawing<Translated>> drawings) {
        String path = paths.apply(language);
        Node document = Markdown.parse(markdown);
        String title = Markdown.all(document, Heading.class).findFirst().map(Markdown::text).orElse(path);
        List<Tab> sections = List.of(
                tab("nav.index", language, path, layout.index(language)),
                tab("nav.guide", language, path, layout.guide(language)));
        List<Tab> translations = Stream.of(Language.values())
                .map(each -> tab("nav.language", each, path, paths.apply(each)))
                .toList();
        if (path.equals(layout.guide(language)) && document.getFirstChild() instanceof Paragraph languageLinks) {
            languageLinks.unlink();
        }
        HtmlPage page = new HtmlPage(language, title, sections, translations,
                DocumentHtml.render(document, drawings, language), drawings.isEmpty() ? "" : DrawingHtml.styleSheet());
        return TEMPLATE.execute(new StringWriter(), page).toString();
    }

    private static Tab tab(String key, Language language, String fromPath, String toPath) {
        return new Tab(TEXTS.get(language, key), language, DocumentPaths.link(fromPath, toPath),
                toPath.equals(fromPath));
    }
}
