package needle.grader.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Locale;
import needle.grader.base.InputException;
import needle.grader.score.Grade;
import needle.testkit.base.GraderFault;
import needle.testkit.base.Printable;

/** {@code score.json} and {@code scores.json}, as {@code docs/score.schema.json} describes them. */
public final class JsonReport {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
            .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .defaultPropertyInclusion(JsonInclude.Value.construct(Include.NON_NULL, Include.NON_NULL))
            // A score that is absent is written as null, where a script will notice it.
            .withConfigOverride(BigDecimal.class,
                    type -> type.setIncludeAsProperty(JsonInclude.Value.construct(Include.ALWAYS, Include.ALWAYS)))
            .build();
    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final ObjectWriter WRITER = MAPPER.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER).withArrayEmptySeparator(""))
            .withObjectIndenter(INDENT).withArrayIndenter(INDENT)).with(new SafeEscapes());

    private JsonReport() {
    }

    public static String render(Grade grade) {
        try {
            // A CI runner obeys ##[ anywhere in a log line. It can occur only inside a string, where # has an escape.
            return WRITER.writeValueAsString(grade).replace("##[", "#\\u0023[") + "\n";
        } catch (JsonProcessingException e) {
            throw new GraderFault("The score cannot be written as JSON: " + e.getOriginalMessage(), e);
        }
    }

    /** Writes {@code scores.json}, holding one grade at a time. */
    public static void writeClass(Iterable<Grade> grades, Writer out) throws IOException {
        out.write("{\n  \"schemaVersion\": " + Grade.SCHEMA_VERSION + ",\n  \"submissions\": [");
        String separator = "";
        for (Grade grade : grades) {
            out.write(separator + ("\n" + render(grade).stripTrailing()).replace("\n", "\n    "));
            separator = ",";
        }
        out.write((separator.isEmpty() ? "" : "\n  ") + "]\n}\n");
    }

    public static Grade parse(String json) {
        try {
            return MAPPER.readValue(json, Grade.class);
        } catch (JsonProcessingException e) {
            throw new InputException("Not a Needle score: " + e.getOriginalMessage(), e);
        }
    }

    /** Escapes what a terminal would act on, and surrogates, which have no UTF-8 form when they stand alone. */
    private static final class SafeEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;
        private static final int DELETE = 0x7f;

        private final int[] ascii = standardAsciiEscapesForJSON();

        SafeEscapes() {
            ascii[DELETE] = ESCAPE_STANDARD;
        }

        @Override
        public int[] getEscapeCodesForAscii() {
            return ascii;
        }

        @Override
        public SerializableString getEscapeSequence(int unit) {
            return Printable.isVisible(unit) ? null : new SerializedString(String.format(Locale.ROOT, "\\u%04X", unit));
        }
    }
}
