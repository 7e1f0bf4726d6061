package needle.support.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import needle.judge.Judge;
import needle.judge.PlainReferee;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Words;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThinningTest {
    private static final Cases CASES = Cases.of(List.of(Input.ofText("essential")),
            Words.all("ab", 1, 8).stream().map(Input::ofText));

    private long steps;

    @BeforeEach
    void countSteps() {
        Judge.install(new PlainReferee() {
            @Override
            public long stepsInTest() {
                return steps;
            }
        });
    }

    @AfterEach
    void stopCounting() {
        Judge.install(new PlainReferee());
    }

    @Test
    void cheapCallsMeetEveryCase() {
        assertEquals(CASES.inputs().size(), admitted(10_000).size());
    }

    @ParameterizedTest
    @ValueSource(longs = {131_072, 1_000_000, 20_000_000})
    void dearCallsMeetFewerButAlwaysTheEssentialOne(long stepsPerCall) {
        List<String> texts = admitted(stepsPerCall);
        assertTrue(texts.contains("essential"), texts::toString);
        assertTrue(texts.size() < 140 && steps <= 40_000_000, texts.size() + " calls, " + steps + " steps");
    }

    @Test
    void aTestThatHasSpentItsStepsRunsOneCaseOfEachSet() {
        steps = 100_000_000;
        assertEquals(List.of("essential"), admitted(1));
    }

    private List<String> admitted(long stepsPerCall) {
        Thinning thinning = new Thinning(CASES);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < CASES.inputs().size(); i++) {
            if (thinning.admits(i)) {
                texts.add(CASES.inputs().get(i).text());
                steps += stepsPerCall;
            }
        }
        return texts;
    }
}
