package needle.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import needle.grader.Graders;
import needle.grader.Sources;
import needle.grader.course.Kit;
import needle.grader.score.Grade;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class JsonReportTest {
    private static Schema schema;
    private static Grade mixed;

    @BeforeAll
    static void gradeOneOfEachKind() throws IOException {
        String published =
                Files.readString(Kit.installed().home().resolve("docs/score.schema.json"), StandardCharsets.UTF_8);
        // The published schema lets later releases add fields. This one must add none that it leaves out.
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(
                published.replace("\"type\": \"object\",", "\"type\": \"object\", \"additionalProperties\": false,"));
        mixed = Graders.grade(Sources.reference()
                .edit("NaiveSearch", "start + m <= n", "start + m < n")
                .beforeEachSearch("Sunday", "System.out.print(\"\\u009b\\u202e##[x]\"); throw new Error(\"\\ud800\");")
                .withMembers("Horspool", "static void Shout() { }")
                .edit("Horspool", "shifts.getOrDefault(stop, m)", "1")
                .withMembers("Kmp", "oops")
                .without("LcpArray"), "naive", "kmp", "horspool", "sunday", "lcp-array");
    }

    @Test
    void realOutputFollowsTheSchema() throws IOException {
        Grade unreadable = Grade.without(Grade.Status.UNREADABLE, "empty", "No sources.", Graders.assignment());
        for (String json : List.of(JsonReport.render(mixed), JsonReport.render(unreadable),
                classOf(unreadable, mixed), classOf())) {
            assertEquals(List.of(), schema.validate(json, InputFormat.JSON));
        }
        assertTrue(JsonReport.render(unreadable).contains("\"score\": null"));
    }

    @Test
    void theSchemaRefusesAnUnknownVerdict() {
        assertFalse(schema.validate(JsonReport.render(mixed).replace("\"missing\"", "\"lost\""), InputFormat.JSON)
                .isEmpty());
    }

    @Test
    void aScoreReadsBackWhole() {
        byte[] stored = JsonReport.render(mixed).getBytes(StandardCharsets.UTF_8);
        assertEquals(mixed, JsonReport.parse(new String(stored, StandardCharsets.UTF_8)));
    }

    @Test
    void aScoreWithoutWarningsIsRead() {
        assertEquals(mixed, JsonReport.parse(JsonReport.render(mixed).replace("\"warnings\"", "\"unknown\"")));
    }

    @Test
    void studentTextCannotActOnATerminalOrACiLog() {
        assertTrue(JsonReport.render(mixed).contains("\\u009B\\u202E#\\u0023[x]"));
    }

    private static String classOf(Grade... grades) throws IOException {
        StringWriter json = new StringWriter();
        JsonReport.writeClass(List.of(grades), json);
        return json.toString();
    }
}
