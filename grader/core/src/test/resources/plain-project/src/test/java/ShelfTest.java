import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.*;

class ShelfTest {
    @Test
    void keepsTheFirst() throws Full {
        Shelf<String> shelf = new Shelf<>();
        shelf.put("a");
        assertThat(shelf.all().get(0)).isEqualTo("a");
        assertThat(Shelf.class.getFields()).extracting("name").doesNotContain("made");
    }

    @Test
    void fillsUp() {
        Shelf<Integer> shelf = new Shelf<>();
        assertThrows(Full.class, () -> { for (int i = 0; i <= Shelf.LIMIT; i++) { shelf.put(i); } });
    }

    @ParameterizedTest(name = "twice {0}")
    @ValueSource(ints = {-1, 1, 2, 3})
    @DisplayName("Doubling")
    void doubles(int n) {
        assumeTrue(Shelf.twice(n) > 0);
        assertEquals(n + n, assertTimeoutPreemptively(Duration.ofNanos(1), () -> Shelf.twice(n)));
    }

    @TestFactory
    Stream<DynamicTest> ranks() {
        return Stream.of(Shelf.Mode.values())
                .map(mode -> DynamicTest.dynamicTest(mode.name(), () -> assertEquals(mode.ordinal() + 1, mode.rank())));
    }

    // SECRET remark
    @ParameterizedTest
    @MethodSource("secretRows")
    @Tag("hidden")
    void makesSlots(String row) {
        assertEquals(row.length(), new Shelf.Slot(row).row());
    }

    static List<String> secretRows() {
        return List.of("SECRET", Rows.LONGEST.strip());
    }

    @Test
    @Disabled
    void later() {
        fail("SECRET");
    }

    @Nested
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    class WhenPrepared {
        Source<String> source;

        @BeforeAll
        void prepare() {
            source = new Shelf<>();
        }

        @RepeatedTest(3)
        void isEmpty() {
            assertEquals(0, source.count());
        }

        @Test
        void takesOurOwnSource() {
            assert ((Source<Integer>) () -> List.of(1)).count() == 1;
        }
    }
}
