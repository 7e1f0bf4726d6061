package needle.support.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class CountingTextTest {
    private final ReadLog log = new ReadLog(10);
    private final CharSequence text = new CountingText("abcdef", log);

    @Test
    void aViewIsFreeAndItsReadsCountAtTheirPlaceInTheText() {
        CharSequence view = text.subSequence(1, 5).subSequence(1, 3);
        assertEquals(0, log.reads());
        assertEquals('d', view.charAt(1));
        assertTrue(log.hasSeen(3));
        assertFalse(log.hasSeen(2));
        assertEquals("cd", view.toString());
        assertEquals(3, log.reads());
        assertThrows(IndexOutOfBoundsException.class, () -> view.charAt(2));
    }

    @Test
    void neitherACopyNorARepeatedReadIsAStepBack() {
        assertEquals("ccabcdef", "" + text.charAt(2) + text.charAt(2) + text);
        assertEquals(Optional.empty(), log.firstStepBack());
        text.charAt(1);
        assertEquals(Optional.of(new ReadLog.StepBack(2, 1)), log.firstStepBack());
    }

    @Test
    void readingPastTheCutoffIsStoppedForGood() {
        assertEquals("abcdef", text.toString());
        assertThrows(IllegalStateException.class, text::toString);
        assertThrows(IllegalStateException.class, () -> text.charAt(0));
    }
}
