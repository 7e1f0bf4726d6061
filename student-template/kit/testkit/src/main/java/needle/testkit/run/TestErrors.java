package needle.testkit.run;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import needle.judge.Crash;
import needle.judge.Failure;
import needle.judge.Verdict;
import needle.testkit.guard.SubmissionLoader;

/** Explains what a test's own code threw, as against what student code did. */
final class TestErrors {
    private static final int MAX_MESSAGE = 1000;
    private static final int MAX_CAUSES = 10;

    private TestErrors() {
    }

    /** A test that expects an exception wraps the one it got, and {@code assertAll} wraps several. */
    static Optional<Failure> stubBehind(Throwable thrown) {
        return Stream.concat(Stream.of(thrown), Stream.of(thrown.getSuppressed()))
                .flatMap(each -> Stream.iterate(each, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES))
                .filter(each -> each.getClass() == UnsupportedOperationException.class)
                .map(each -> Crash.explain(each, SubmissionLoader::isStudents))
                .filter(failure -> failure.verdict() == Verdict.NOT_IMPLEMENTED).findFirst();
    }

    static Failure explain(Throwable thrown) {
        if (thrown instanceof NoSuchMethodError || thrown instanceof NoSuchFieldError) {
            return new Failure(Verdict.MISSING, ProblemRun.unlinked(thrown));
        }
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> SuiteLoader.NAME.equals(frame.getClassLoaderName())).findFirst()
                .map(frame -> "\n  " + Crash.place(frame)).orElse("");
        if (thrown instanceof AssertionError) {
            return new Failure(Verdict.WRONG_ANSWER,
                    shortened(Objects.requireNonNullElse(thrown.getMessage(), "AssertionError")) + place);
        }
        return new Failure(Verdict.JUDGE_ERROR, ProblemRun.TEXTS.translated("test.threw",
                shortened(thrown.toString().replaceFirst("^(\\w+\\.)+", "")) + place));
    }

    /** Without the addresses of objects too, which differ from run to run. */
    static String shortened(String message) {
        String start = message.length() > MAX_MESSAGE ? message.substring(0, MAX_MESSAGE) + "…" : message;
        return start.replace("\r\n", "\n").replaceAll("(?<=[\\w;])@\\p{XDigit}{5,8}\\b", "").strip();
    }
}
