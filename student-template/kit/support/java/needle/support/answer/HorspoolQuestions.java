package needle.support.answer;

/** The table of Horspool's search. */
public final class HorspoolQuestions {
    public static final Question SHIFT_TABLE = ShiftTables.question("shiftTable(%2$s)",
            input -> ShiftTables.distances(input.pattern().substring(0, input.m() - 1), input.m() - 1), "abbad");

    private HorspoolQuestions() {
    }
}
