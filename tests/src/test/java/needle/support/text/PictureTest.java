package needle.support.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class PictureTest {
    @Test
    void drawsThePatternUnderItsMatch() {
        assertEquals("""
                  position  0 1 2
                  text      a a b
                  pattern     a b
                """.stripTrailing(), new Picture("aab", "ab", 1).draw());
    }

    @Test
    void alignsChineseAndEscapesAndPointsAtTheDifference() {
        assertEquals("""
                  position  0  1  2      3   4
                  text      主 串 \\u0000 ' ' a
                  pattern      串 \\u0000 中
                                         ^
                """.stripTrailing(), new Picture("主串\0 a", "串\0中", 1).draw());
    }

    @Test
    void letsThePatternHangOverTheEnd() {
        assertEquals("""
                  position  0 1 2
                  text      b a
                  pattern     a a
                                ^
                """.stripTrailing(), new Picture("ba", "aa", 1).draw());
    }

    @Test
    void keepsTheDifferenceOfALongInputInView() {
        List<String> lines = new Picture("\1".repeat(9000), "\1".repeat(3000) + "b", 10).draw().lines().toList();
        int column = lines.get(3).indexOf('^');
        assertTrue(lines.get(0).startsWith("3010", column));
        assertEquals('b', lines.get(2).charAt(column));
        assertTrue(lines.stream().allMatch(line -> line.length() <= 100));
    }
}
