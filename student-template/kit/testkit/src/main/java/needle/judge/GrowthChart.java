package needle.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import needle.judge.Chart.Curve;
import needle.judge.Chart.Point;
import needle.judge.Chart.Role;

/**
 * The measurements behind a call that was too slow. Each list is by rising size.
 *
 * @param variable the name of the size, such as {@code n}
 * @param reference empty if it was not measured
 */
public record GrowthChart(String variable, Work.Unit unit, List<Point> student, List<Point> reference,
        List<Point> budget) {
    /** A rate has its name from the first of these exponents that it stays under. A logarithm adds about 0.1. */
    private static final double[] EXPONENTS = {0.4, 1.4, 1.7, 2.5, 3.5};
    private static final List<String> RATES = List.of("flat", "linear", "between", "square", "cube", "steep");

    /** The chart, under a sentence that names the rates. */
    public Drawing<Translated> draw() {
        List<Curve<Translated>> curves = new ArrayList<>(List.of(
                curve(Role.STUDENT, student), curve(Role.REFERENCE, reference), curve(Role.BUDGET, budget)));
        curves.removeIf(curve -> curve.points().isEmpty());
        List<Translated> sentences = new ArrayList<>();
        sentences.add(rate(student).map(rate -> Texts.JUDGE.translated("chart.yours", rate))
                .orElseGet(() -> Texts.JUDGE.translated("chart.stopped")));
        rate(reference).ifPresent(rate -> sentences.add(Texts.JUDGE.translated("chart.theirs", rate)));
        excess().ifPresent(sentences::add);
        return new Drawing<>(Texts.JUDGE.translated("chart.title"), Translated.sentences(sentences),
                Texts.JUDGE.translated("chart.legend"), List.of(),
                new Chart<>(Translated.same(variable), Translated.of(unit::title), List.copyOf(curves)));
    }

    private static Curve<Translated> curve(Role role, List<Point> points) {
        return new Curve<>(role, Texts.JUDGE.translated("chart." + role), List.copyOf(points));
    }

    /** From the two largest sizes that finished, where a fixed cost distorts the least. */
    private Optional<Translated> rate(List<Point> points) {
        List<Point> finished = points.stream().filter(point -> !point.stopped()).toList();
        if (finished.size() < 2) {
            return Optional.empty();
        }
        Point smaller = finished.get(finished.size() - 2);
        Point larger = finished.get(finished.size() - 1);
        double exponent = StrictMath.log((double) Math.max(1, larger.work()) / Math.max(1, smaller.work()))
                / StrictMath.log((double) larger.size() / smaller.size());
        int index = 0;
        while (index < EXPONENTS.length && exponent >= EXPONENTS[index]) {
            index++;
        }
        return Optional.of(Texts.JUDGE.translated("rate." + RATES.get(index), variable));
    }

    /** Two lines may be parallel, and then the distance between them is the whole story. */
    private Optional<Translated> excess() {
        return student.stream().filter(own -> !own.stopped()).reduce((earlier, later) -> later)
                .flatMap(own -> reference.stream()
                        .filter(other -> other.size() == own.size() && own.work() >= 2 * Math.max(1, other.work()))
                        .findFirst().map(other -> Texts.JUDGE.translated("chart.excess", variable, own.size(),
                                Math.round((double) own.work() / Math.max(1, other.work())))));
    }
}
