package needle.grader.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import needle.grader.Program;
import needle.grader.course.Kit;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command that each of the recipe's jobs runs. */
@DisabledOnOs(OS.WINDOWS)
class SlurmRecipeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        batch | 2 | --lang ru                                    | --jobs 3 --lang ru
        batch | 2 | --jobs 5 --sources copies --overwrite-grades | --jobs 5
        batch | 1 | --sources copies --gradebook a.csv           | --jobs 3 --sources copies
        merge | 1 | --overwrite-grades --sources=copies --jobs=5 | --overwrite-grades
        """)
    void getsItsOwnOptionsAndNoMoreWorkersThanItsCores(String step, int task, String given, String passed,
            @TempDir Path folder) throws Exception {
        Object[] recipe = {Kit.installed().home().resolve("recipes/slurm"), 2, "class", "out"};
        String command = Program.in(folder).with("NEEDLE", "echo").with("NEEDLE_STEP", step)
                .with("SLURM_ARRAY_TASK_ID", task).with("SLURM_CPUS_PER_TASK", 3)
                .run(ArrayUtils.addAll(recipe, (Object[]) given.split(" "))).succeeded().out();
        assertEquals(passed, command.strip().replaceFirst(".* --out \\S+ ", ""));
    }
}
