package needle.judge;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** Runs code as it is, with no meter: the reference under mutation testing, or a student's own tests. */
public class PlainReferee implements Referee {
    private static final List<String> TEST_CODE = List.of("org.junit.", "needle.judge.", "needle.support.");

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
            throw Crash.explain(thrown, PlainReferee::isStudents);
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

    /** The student's code is whatever is neither in the JDK, nor in JUnit, nor part of the course's test code. */
    private static boolean isStudents(StackTraceElement frame) {
        try {
            Class<?> type = Class.forName(frame.getClassName(), false, Judge.class.getClassLoader());
            return !type.getModule().isNamed() && TEST_CODE.stream().noneMatch(type.getName()::startsWith);
        } catch (ClassNotFoundException generatedClass) {
            return false;
        }
    }
}
