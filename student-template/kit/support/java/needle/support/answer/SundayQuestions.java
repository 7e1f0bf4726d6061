package needle.support.answer;

/** The table of Sunday's search. */
public final class SundayQuestions {
    public static final Question SHIFT_TABLE = ShiftTables.question("shiftTable(%2$s)",
            input -> ShiftTables.distances(input.pattern(), input.m()), "abbad");

    private SundayQuestions() {
    }
}
