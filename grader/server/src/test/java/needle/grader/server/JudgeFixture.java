package needle.grader.server;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh judge on SQLite. */
abstract class JudgeFixture {
    @TempDir
    Path folder;

    TestJudge judge;

    @BeforeEach
    void start() {
        judge = newJudge();
    }

    @AfterEach
    void stop() {
        judge.close();
    }

    TestJudge newJudge() {
        return new TestJudge(folder);
    }
}
