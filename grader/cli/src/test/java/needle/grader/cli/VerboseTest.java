package needle.grader.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import needle.grader.Cli;
import needle.grader.Sources;
import needle.grader.base.Log;
import needle.grader.report.JsonReport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerboseTest {
    @AfterEach
    void stopLogging() {
        Log.sendTo(null);
    }

    @Test
    void theLogTellsWhatHappenedOnStderrAndLeavesStdoutToTheScore(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("Kmp.txt"), Sources.reference().text("Kmp"));
        Cli run = Cli.run("grade", file, "--problem", "kmp", "--format", "json", "--verbose");
        assertEquals(BigDecimal.TEN, JsonReport.parse(run.out()).score());
        for (String said : List.of("is starting", "its known solution", "Kmp.txt was read as Java", ": accepted",
                "Kmp.txt: graded, score 10")) {
            assertTrue(run.err().contains(said), said + " is not in " + run.err());
        }
    }
}
