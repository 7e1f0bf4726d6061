package needle.support.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource({
        "6n, 1000, 5, 6000",
        "16n/m, 1000, 3, 5333",
        "100(n + m) + 1000000, 6000, 3000, 1900000",
        "8m(log₂n + 1), 1024, 10, 880",
        "6(m + log₂n), 32768, 200, 1290",
        "15n(log₂n)² + 1000000, 1024, 0, 2536000",
        "1000log₂n, 10, 0, 3321",
        "log₂n + 1, 0, 0, 1",
    })
    void isReadAsAStatementMeansIt(String formula, int n, int m, long value) {
        assertEquals(value, Formula.evaluate(formula, n, m));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "6k", "(n + m", "n + m)", "n +", "n - 1"})
    void refusesWhatItCannotRead(String formula) {
        assertThrows(IllegalArgumentException.class, () -> Formula.evaluate(formula, 1, 1));
    }
}
