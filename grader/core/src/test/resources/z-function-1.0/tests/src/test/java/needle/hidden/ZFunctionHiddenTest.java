package needle.hidden;

import needle.inputs.Edges;
import needle.inputs.Exhaustive;
import needle.inputs.Seeded;
import needle.tests.ZFunctionTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ZFunctionHiddenTest {
    @Test
    @Tag("answers")
    void buildsTheArrayOfAnyText() {
        ZFunctionTest.BUILD.isRightOn(Exhaustive.TEXTS);
        ZFunctionTest.BUILD.isRightOn(Edges.TEXTS);
        ZFunctionTest.BUILD.isRightOn(Seeded.current().texts());
    }
}
