package needle.grader.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.score.Listing;
import needle.grader.score.ProblemGrade;
import needle.grader.score.TestGrade;
import needle.judge.LineShare;
import needle.judge.SourceLine;
import needle.judge.Verdict;
import needle.testkit.base.Printable;

/**
 * A file as the HTML report shows it: highlighted, with what was found on each line.
 *
 * @param open whether anything was found, so that it is worth unfolding at once
 * @param profiled whether its lines have shares of the steps
 */
record ListingView(String file, boolean open, boolean profiled, List<Line> lines) {
    private static final int CONTEXT = 2;
    private static final int MOST_REMARKS = 50;
    private static final int REMARK_LENGTH = 200;

    /** The share is null for a line that took no steps. A gap means that lines are left out before this one. */
    record Line(int number, String html, Share share, Tone tone, List<Remark> remarks, boolean gap) {
    }

    record Share(String text, int percent) {
    }

    record Remark(String text, Tone kind) {
    }

    /** Unless the whole is wanted, only the lines near a remark are kept. */
    static ListingView of(Listing listing, ProblemGrade problem, Phrases words, boolean whole) {
        Map<Integer, List<Remark>> remarks = remarks(listing.file(), problem, words);
        Map<Integer, Share> shares = new HashMap<>();
        problem.tests().stream().flatMap(test -> Stream.ofNullable(test.profile()).flatMap(List::stream))
                .filter(share -> share.place().file().equals(listing.file())).forEach(share -> shares.put(
                        share.place().line(), new Share(share.percent() < 1 ? "<1%" : share.percent() + "%",
                                share.percent())));
        List<String> html = JavaHighlighter.lines(listing.text());
        List<Line> lines = new ArrayList<>();
        int previous = 0;
        for (int i = 0; i < html.size(); i++) {
            int number = listing.firstLine() + i;
            if (whole || shares.containsKey(number)
                    || IntStream.rangeClosed(number - CONTEXT, number + CONTEXT).anyMatch(remarks::containsKey)) {
                List<Remark> own = remarks.getOrDefault(number, List.of());
                lines.add(new Line(number, html.get(i), shares.get(number), own.isEmpty() ? null : own.get(0).kind(),
                        own, number > previous + 1));
                previous = number;
            }
        }
        return new ListingView(Printable.line(listing.file()), !remarks.isEmpty() || !shares.isEmpty(),
                !shares.isEmpty(), lines);
    }

    private static Map<Integer, List<Remark>> remarks(String file, ProblemGrade problem, Phrases words) {
        record Placed(SourceLine place, Remark remark) {
        }

        List<Placed> placed = new ArrayList<>();
        boolean profiled = problem.tests().stream().anyMatch(test -> test.hottestLine().isPresent());
        for (TestGrade test : problem.tests()) {
            test.hottestLine().map(LineShare::place).ifPresent(place ->
                    placed.add(new Placed(place, new Remark(words.say("source.hottest"), Tone.NONE))));
            // Where the steps happened to run out says less than the shares do.
            if (test.location() != null && !(profiled && test.verdict() == Verdict.TOO_SLOW)) {
                placed.add(new Placed(test.location(), new Remark(words.verdict(test.verdict()), Tone.NONE)));
            }
        }
        problem.style().violations().forEach(each -> placed.add(new Placed(new SourceLine(each.file(), each.line()),
                new Remark(Printable.line(Excerpt.start(each.message(), REMARK_LENGTH) + " (" + each.rule() + ")"),
                        Tone.PART))));
        Map<Integer, List<Remark>> byLine = new HashMap<>();
        placed.stream().filter(each -> each.place().file().equals(file)).distinct().limit(MOST_REMARKS).forEach(each ->
                byLine.computeIfAbsent(each.place().line(), line -> new ArrayList<>()).add(each.remark()));
        return byLine;
    }
}
