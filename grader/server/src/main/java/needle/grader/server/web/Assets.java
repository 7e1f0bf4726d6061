package needle.grader.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import needle.grader.report.HtmlReport;
import needle.grader.server.rules.Refusal;
import org.apache.commons.io.FilenameUtils;

/** The style sheets and scripts. All are served from here, and none from outside. */
public final class Assets implements Feature {
    private static final String EDITOR = "/META-INF/resources/webjars/codemirror/6.65.7/";
    private static final String WORKBENCH = "/needle/grader/server/workbench/";
    private static final Map<String, String> FILES = new TreeMap<>(Map.of(
            "judge.css", HtmlReport.styleSheet() + joined("judge.css"),
            "judge.js", joined("judge.js"),
            "icon.svg", joined("icon.svg"),
            "editor.css", joined(EDITOR + "lib/codemirror.css", WORKBENCH + "editor.css"),
            "editor.js", joined(EDITOR + "lib/codemirror.js", EDITOR + "mode/clike/clike.js",
                    EDITOR + "addon/edit/matchbrackets.js", WORKBENCH + "editor.js")));
    private static final Map<String, String> TYPES =
            Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    /** Pages put this in their links, so that browsers may keep the files for good. */
    static final String VERSION = Integer.toHexString(FILES.hashCode());

    @Override
    public List<Route> routes() {
        return List.of(Route.get("/assets/{id}", Route.Access.ANYONE, visit -> {
            String content = Optional.ofNullable(FILES.get(visit.id())).orElseThrow(Refusal::notFound);
            visit.context().header("Cache-Control", "public, max-age=31536000");
            visit.send(TYPES.get(FilenameUtils.getExtension(visit.id())) + "; charset=utf-8", content.getBytes(UTF_8));
        }));
    }

    private static String joined(String... resources) {
        StringBuilder text = new StringBuilder();
        for (String resource : resources) {
            try (InputStream in = Assets.class.getResourceAsStream(resource)) {
                text.append(new String(in.readAllBytes(), UTF_8)).append('\n');
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return text.toString();
    }
}
