package needle.grader.handout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.Chromium;
import needle.grader.Cli;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.judge.Language;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every page of a handout in headless Chromium, on a screen as narrow as a phone's. */
class HandoutPagesIT {
    private static final String HARNESS = """
            <!DOCTYPE html><meta charset="utf-8">
            <script>
            onload = () => document.querySelectorAll("iframe").forEach(frame => {
              const page = frame.contentDocument;
              const faults = [
                page.documentElement.scrollWidth > 360 && "scrolls sideways",
                !page.querySelector("main table") && "has no table",
                page.querySelector("[src], link") && "needs another file",
                page.body.innerText.includes("**") && "shows raw Markdown"];
              frame.dataset.result = faults.filter(Boolean).join(", ") || "fine";
            });
            </script>""";

    @Test
    void everyPageStandsAloneAndFitsAPhone(@TempDir Path folder) throws Exception {
        Path handout = folder.resolve("handout");
        assertEquals(0, Cli.run("handout", "--out", handout).exitCode());
        Document harness = Jsoup.parse(HARNESS);
        try (Stream<Path> files = Files.walk(handout)) {
            for (Path page : files.filter(file -> file.toString().endsWith(".html")).toList()) {
                harness.body().appendElement("iframe").attr("width", "360")
                        .attr("title", handout.relativize(page).toString()).attr("srcdoc", Files.readString(page));
            }
        }
        Document loaded = Chromium.load(Files.writeString(folder.resolve("harness.html"), harness.outerHtml()));

        assertEquals(List.of(), loaded.select("iframe:not([data-result=fine])").stream()
                .map(frame -> frame.attr("title") + ": " + frame.attr("data-result")).toList());
        int pagesInALanguage = Course.load(Kit.installed()).problems().size() + 2;
        assertEquals(pagesInALanguage * Language.values().length, loaded.select("iframe").size());
    }
}
