package needle.judge;

import java.util.Locale;

/** How a test ended. */
public enum Verdict {
    ACCEPTED, WRONG_ANSWER, TOO_SLOW, WRONG_ALGORITHM, RUNTIME_ERROR, MEMORY_LIMIT, FORBIDDEN_CALL, COMPILE_ERROR,
    NOT_IMPLEMENTED, MISSING, TIME_LIMIT, JUDGE_ERROR;

    /** The name for people. */
    public String title(Language language) {
        return Texts.JUDGE.get(language, "verdict." + this);
    }

    /** The code for programs, such as {@code wrong-answer}; the same in every language. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
