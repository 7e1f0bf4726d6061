package needle.support.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ShowTest {
    @Test
    void escapesAllThatCannotBeSeenOrWouldTurnTheLine() {
        assertEquals("\"ё串 \\n\\\"\\\\\\u0000\\u001b\\u00a0\\u202e\\ud83d\\ude00\\uffff\"",
                Show.string("ё串 \n\"\\\0\u001b\u00a0\u202e😀\uffff"));
    }

    @Test
    void writesLongRunsAsJavaExpressions() {
        assertEquals("\"b\" + \"a\".repeat(99) + \"c\"", Show.string("b" + "a".repeat(99) + "c"));
        assertEquals("\"bc\".repeat(50) + \"b\"", Show.string("bc".repeat(50) + "b"));
    }

    @Test
    void cutsAnyOtherLongString() {
        assertEquals("\"" + "abc".repeat(10) + "\"…", Show.string("abc".repeat(1000)));
    }

    @Test
    void cutsALongListAroundTheEntryThatMatters() {
        assertEquals("0, 1, 2, 3, 4", Show.items(5, String::valueOf, 4));
        assertTrue(Show.items(1000, String::valueOf, 500).matches("…, 498, 499, 500, .{1,60}, …"));
        assertEquals("…, 998, 999", Show.items(1000, String::valueOf, 1000));
    }
}
