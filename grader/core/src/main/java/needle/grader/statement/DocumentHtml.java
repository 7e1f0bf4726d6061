package needle.grader.statement;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import needle.grader.report.DrawingHtml;
import needle.judge.Drawing;
import needle.judge.Language;
import needle.judge.Translated;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders a document, and puts the pictures of a statement's worked example where the statement marks their place. */
public final class DocumentHtml {
    /** A comment, so that Markdown which is read as it is does not show it. */
    private static final String MARK = "<!-- worked example -->";

    private static final HtmlRenderer RENDERER = HtmlRenderer.builder().extensions(Markdown.EXTENSIONS)
            .escapeHtml(true).sanitizeUrls(true).nodeRendererFactory(PicturesRenderer::new).build();

    private DocumentHtml() {
    }

    /** Whether it is worth having the reference run for this document. */
    public static boolean wantsPictures(String markdown) {
        return markdown.contains(MARK);
    }

    /** A code block just after the mark is the same picture in characters, and gives way to the drawings. */
    public static String render(Node document, List<Drawing<Translated>> drawings, Language language) {
        String html = drawings.stream().map(drawing -> DrawingHtml.of(drawing, language)).collect(Collectors.joining());
        for (HtmlBlock block : Markdown.all(document, HtmlBlock.class).toList()) {
            if (block.getLiteral().strip().equals(MARK)) {
                if (!drawings.isEmpty() && block.getNext() instanceof FencedCodeBlock inCharacters) {
                    inCharacters.unlink();
                }
                block.insertAfter(new Pictures(html));
                block.unlink();
            }
        }
        return RENDERER.render(document);
    }

    /** The only markup that gets into a document unescaped. */
    private static final class Pictures extends CustomBlock {
        private final String html;

        Pictures(String html) {
            this.html = html;
        }
    }

    private record PicturesRenderer(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Pictures.class);
        }

        @Override
        public void render(Node node) {
            context.getWriter().raw(((Pictures) node).html);
        }
    }
}
