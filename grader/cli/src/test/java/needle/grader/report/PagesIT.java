package needle.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import needle.grader.Chromium;
import needle.grader.score.Grade;
import needle.judge.Language;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages in headless Chromium, on a screen as narrow as a phone's. */
class PagesIT {
    @TempDir
    Path folder;

    @Test
    void theGridSortsByNumberAndKeepsUngradedRowsLast() throws Exception {
        ClassPage page = new ClassPage("Homework", Language.EN);
        List.of(Grades.passing("s10", 1, 0), Grades.without(Grade.Status.UNREADABLE, "empty", "No sources."),
                Grades.passing("s9", 2, 2), Grades.passing("s1", 1, 1)).forEach(grade -> page.add(grade, "x"));
        assertEquals("s10 s1 s9 empty; s9 s1 s10 empty; s10 s1 s9 empty; empty s1 s9 s10; fits",
                evaluate(page.render(), """
                [1, 1, 3, 0].map(column => {
                  page.querySelectorAll("thead button")[column].click();
                  return [...page.querySelectorAll("tbody th")].map(cell => cell.textContent).join(" ");
                }).join("; ") + "; " + fits()"""));
    }

    @Test
    void thePictureLinesUpInAnyFont() throws Exception {
        assertEquals("0 0 0 fits", evaluate(HtmlReport.render(Grades.mixed(Language.ZH)), """
                ["", "monospace", "Courier New"].map(font => {
                  const message = page.querySelector(".message");
                  message.style.fontFamily = font && font + ", monospace";
                  const texts = page.createTreeWalker(message, NodeFilter.SHOW_TEXT);
                  const marks = [];
                  while (texts.nextNode()) {
                    for (const mark of texts.currentNode.data.matchAll(/[|]/g)) {
                      const range = page.createRange();
                      range.setStart(texts.currentNode, mark.index);
                      range.setEnd(texts.currentNode, mark.index + 1);
                      marks.push(range.getBoundingClientRect().left);
                    }
                  }
                  return Math.round(Math.abs(marks[0] - marks[1]));
                }).join(" ") + " " + fits()"""));
    }

    /** The value of a JavaScript expression, to which the loaded document is {@code page}. */
    private String evaluate(String html, String expression) throws Exception {
        Path harness = Files.writeString(folder.resolve("harness.html"), """
                <!DOCTYPE html><meta charset="utf-8"><p id="answer"></p>
                <iframe width="360" srcdoc="%s"></iframe>
                <script>
                onload = () => {
                  const page = frames[0].document;
                  const fits = () => page.documentElement.scrollWidth <= 360 ? "fits" : "overflows";
                  document.getElementById("answer").textContent = %s;
                };
                </script>""".formatted(StringEscapeUtils.escapeXml10(html), expression));
        return Chromium.load(harness).select("#answer").text();
    }
}
