package needle.grader.server.people;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.lms.TableFile;
import org.apache.commons.lang3.StringUtils;

/**
 * What an instructor has corrected in how a roster is read.
 *
 * @param charset null to find it out
 * @param headerRow counted from 1; 0 if there is no header, and null to find it out
 * @param columns by a column's title or letter
 */
public record RosterChoices(Charset charset, Integer headerRow, Map<String, RosterField> columns) {
    public static final RosterChoices NONE = new RosterChoices(null, null, Map.of());

    /** From what was typed. The first two are empty if nothing was. */
    public static RosterChoices parse(String charset, String headerRow, Map<String, String> columns) {
        if (!headerRow.matches("\\d{0,4}")) {
            throw new InputException("The header's row is a number, or 0 if the file has no header.");
        }
        Map<String, RosterField> fields = new TreeMap<>();
        columns.forEach((column, word) -> fields.put(column, Stream.of(RosterField.values())
                .filter(field -> field.toString().equalsIgnoreCase(word)).findFirst()
                .orElseThrow(() -> new InputException("A column cannot hold '" + word + "'. It can hold "
                        + StringUtils.join(RosterField.values(), ", ") + "."))));
        try {
            return new RosterChoices(charset.isEmpty() ? null : Charset.forName(charset),
                    headerRow.isEmpty() ? null : Integer.valueOf(headerRow), fields);
        } catch (IllegalArgumentException e) {
            throw new InputException("There is no encoding '" + charset + "'. Some are UTF-8, "
                    + String.join(", ", TableFile.CODE_PAGES) + ".", e);
        }
    }
}
