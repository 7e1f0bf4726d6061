package needle.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import needle.judge.Drawing;
import needle.judge.Grid;
import needle.judge.Translated;
import needle.pictures.WalkComparison.Departure;

/** The pattern sliding under the text, as a search's reads show it. */
final class WalkPicture {
    private WalkPicture() {
    }

    static Drawing<Translated> ofReference(Translated title, WindowOrder order, RecordedCall reference) {
        return new Drawing<>(title, Parts.BLANK, legend(order),
                List.of(referenceGrid(order, reference, OptionalInt.empty(), 0).draw(Parts.BLANK)), null);
    }

    static Drawing<Translated> of(Translated title, WindowOrder order, RecordedCall student, RecordedCall reference) {
        WalkComparison comparison = new WalkComparison(order, student, reference);
        Departure departure = comparison.departure();
        // When the reads agree, the answers may still show the window at which to look.
        OptionalInt disputed = departure.exists() || student.answer() == null ? OptionalInt.empty()
                : IntStream.range(0, student.input().n()).filter(at -> student.reports(at) != reference.reports(at))
                        .findFirst();
        int margin = student.reads().stream().anyMatch(at -> at < 0) ? 1 : 0;
        List<Grid<Translated>> grids = List.of(
                new WalkGrid(order, student, comparison.windows(), departure.isARead() ? departure.read() : -1,
                        disputed, margin).draw(Parts.say("yours", student.result())),
                referenceGrid(order, reference, departure.exists() ? departure.window() : disputed, margin)
                        .draw(Parts.say("theirs", reference.result())));
        List<Translated> findings = new ArrayList<>(List.of(finding(comparison, student)));
        if (departure.exists() && student.outcome().passed()) {
            findings.add(Parts.say("walk.still-right"));
        }
        disputed.ifPresent(at -> findings.add(Parts.say(student.reports(at) ? "walk.false" : "walk.unreported", at)));
        return new Drawing<>(title, Translated.sentences(findings), legend(order), grids, null);
    }

    private static WalkGrid referenceGrid(WindowOrder order, RecordedCall reference, OptionalInt flagged, int margin) {
        return new WalkGrid(order, reference, order.windows(reference.input(), reference.reads()), -1, flagged, margin);
    }

    private static Translated finding(WalkComparison comparison, RecordedCall student) {
        Departure departure = comparison.departure();
        int number = departure.read() + 1;
        int position = departure.isARead() ? student.reads().get(departure.read()) : 0;
        return switch (departure.kind()) {
            case NONE -> Parts.say(student.outcome().passed() ? "walk.same" : "walk.same-but-wrong");
            case UNKNOWN -> student.copied() ? Parts.say("walk.copied") : Parts.BLANK;
            case OUTSIDE_TEXT -> Parts.say("walk.outside", number, Integer.toString(position));
            case STEP_BACK -> Parts.say("walk.back", number, position);
            case OTHER_WINDOW -> Parts.say("walk.other-window", comparison.windows().get(departure.read()),
                    departure.window().orElseThrow());
            case MISSED_WINDOW -> Parts.say("walk.missed", departure.window().orElseThrow());
            case STRAY_READ -> departure.window().isEmpty() ? Parts.say("walk.after-end", number, position)
                    : Parts.say("walk.stray", number, position, departure.window().getAsInt());
        };
    }

    private static Translated legend(WindowOrder order) {
        return Parts.say(switch (order) {
            case ROLLING -> "walk.legend.rolling";
            case UNKNOWN -> "walk.legend.plain";
            default -> "walk.legend";
        });
    }
}
