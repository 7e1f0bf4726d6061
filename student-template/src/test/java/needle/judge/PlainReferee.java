package needle.judge;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** The referee under Maven or an IDE. It counts no steps and takes its settings from system properties. */
public class PlainReferee implements Referee {
    @Override
    public Language language() {
        String code = System.getProperty("needle.lang", "en").strip();
        return Arrays.stream(Language.values()).filter(language -> language.toString().equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("needle.lang is " + code + "; use en, ru or zh."));
    }

    @Override
    public long seed() {
        return Long.getLong("needle.seed", 0);
    }

    @Override
    public <T> T call(long stepBudget, Supplier<T> code) {
        try {
            return code.get();
        } catch (Throwable thrown) {
            throw Crash.explain(thrown, PlainReferee::isStudents, language());
        }
    }

    @Override
    public OptionalLong measure(long stepLimit, Runnable code) {
        return OptionalLong.empty();
    }

    @Override
    public void record(Work work) {
        // There is no score to put it in.
    }

    @Override
    public void state(Fact fact) {
        // There is no statement to compare it with.
    }

    /** The student's code is whatever is neither in the JDK nor compiled together with the tests. */
    private static boolean isStudents(StackTraceElement frame) {
        try {
            Class<?> type = Class.forName(frame.getClassName(), false, Judge.class.getClassLoader());
            return !type.getModule().isNamed() && !type.getName().startsWith("org.junit.")
                    && !Objects.equals(type.getProtectionDomain().getCodeSource(),
                            Judge.class.getProtectionDomain().getCodeSource());
        } catch (ClassNotFoundException generatedClass) {
            return false;
        }
    }
}
