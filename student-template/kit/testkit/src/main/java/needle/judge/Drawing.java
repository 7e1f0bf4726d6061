package needle.judge;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/**
 * A picture as plain data: grids that stand side by side, or a chart. Only a report turns it into graphics.
 *
 * @param <T> how its words are held: {@link Translated} in results, {@code String} once the reader is known
 * @param caption what to notice in it; may be empty
 * @param legend how to read it; may be empty
 * @param chart null if there is none
 */
public record Drawing<T>(T title, T caption, T legend, List<Grid<T>> grids, Chart<T> chart)
        implements Serializable {
    /** The same picture with other words, such as those of one language. */
    public <U> Drawing<U> map(Function<T, U> wording) {
        return new Drawing<>(wording.apply(title), wording.apply(caption), wording.apply(legend),
                grids.stream().map(grid -> grid.map(wording)).toList(), chart == null ? null : chart.map(wording));
    }
}
