package needle.grader.lms;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import needle.grader.base.InputException;

/** The grades that Needle has put into an assignment's sheets, and so may replace. */
public record WrittenGrades(List<Cell> cells) {
    public static final WrittenGrades NONE = new WrittenGrades(List.of());

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES).build();

    /**
     * One grade. A row may have several, as long as it is not known which upload reached the site.
     *
     * @param column the Canvas assignment's number; empty for Moodle, which numbers rows anew for each assignment
     * @param row the site's number for the student
     */
    public record Cell(String column, String row, BigDecimal grade) {
    }

    public WrittenGrades {
        cells = List.copyOf(cells);
    }

    public static WrittenGrades parse(String json) {
        try {
            WrittenGrades written = JSON.readValue(json, WrittenGrades.class);
            return written == null ? NONE : written;
        } catch (JsonProcessingException e) {
            throw new InputException("The record of the grades that Needle wrote is damaged.", e);
        }
    }

    public String render() {
        try {
            return JSON.writeValueAsString(this) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
