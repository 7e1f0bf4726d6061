package needle.judge;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns what student code threw into a failure that points at the student's own lines. */
public final class Crash {
    private static final int MAX_FRAMES = 4;
    private static final int MAX_MESSAGE = 300;
    private static final String UNRESOLVED = "Unresolved compilation problem";
    /** The JVM ends a failed cast's message so. It helps no student, and holds addresses that differ in each run. */
    private static final Pattern ABOUT_LOADERS = Pattern.compile(" \\(\\S+ (is|and \\S+ are) in (unnamed )?module.*");

    private Crash() {
    }

    /** The failure in one language only. */
    public static Failure explain(Throwable thrown, Predicate<StackTraceElement> isStudents, Language language) {
        Failure failure = explain(thrown, isStudents);
        return failure.withDetails(failure.wording().in(language));
    }

    public static Failure explain(Throwable thrown, Predicate<StackTraceElement> isStudents) {
        Throwable cause = thrown instanceof ExceptionInInitializerError && thrown.getCause() != null
                ? thrown.getCause() : thrown;
        // Where these two strike varies from run to run, so they name no line.
        if (cause instanceof OutOfMemoryError) {
            return new Failure(Verdict.MEMORY_LIMIT, Texts.JUDGE.translated("crash.memory"));
        }
        if (cause instanceof StackOverflowError) {
            return new Failure(Verdict.RUNTIME_ERROR, Texts.JUDGE.translated("crash.stack"));
        }
        // Eclipse's compiler turns a method that has an error into one that throws this.
        if (cause.getClass() == Error.class && String.valueOf(cause.getMessage()).startsWith(UNRESOLVED)) {
            return new Failure(Verdict.COMPILE_ERROR, describe(cause).strip());
        }
        StackTraceElement[] trace = cause.getStackTrace();
        List<StackTraceElement> frames = Arrays.stream(trace).filter(isStudents).distinct().limit(MAX_FRAMES).toList();
        // A stub throws this itself; an unmodifiable list throws it from inside the JDK.
        boolean stub = cause instanceof UnsupportedOperationException && trace.length > 0 && isStudents.test(trace[0]);
        Failure failure = stub
                ? new Failure(Verdict.NOT_IMPLEMENTED, Texts.JUDGE.translated("crash.stub", place(trace[0])))
                : new Failure(Verdict.RUNTIME_ERROR, Texts.JUDGE.translated("crash.threw", describe(cause)
                        + frames.stream().map(frame -> "\n  " + place(frame)).collect(Collectors.joining())));
        return frames.isEmpty() ? failure : failure.at(lineOf(frames.get(0)));
    }

    public static SourceLine lineOf(StackTraceElement frame) {
        return new SourceLine(frame.getFileName(), Math.max(1, frame.getLineNumber()));
    }

    /** The method and the line. */
    public static String place(StackTraceElement frame) {
        return methodOf(frame) + " (" + lineOf(frame) + ")";
    }

    /** The method as the source spells it: the JVM has names of its own for constructors, initialisers and lambdas. */
    private static String methodOf(StackTraceElement frame) {
        String type = frame.getClassName().replaceFirst(".*[.$](?=\\D)", "");
        String method = frame.getMethodName().replaceFirst("^lambda\\$(.+)\\$\\d+$", "$1");
        return switch (method) {
            case "<init>", "new" -> "new " + type;
            case "<clinit>", "static" -> "static " + type;
            default -> method.startsWith("lambda$") ? type : method;
        };
    }

    private static String describe(Throwable cause) {
        String name = cause.getClass().getName();
        String shortName = name.substring(name.lastIndexOf('.') + 1);
        String message = cause.getMessage();
        if (message == null) {
            return shortName;
        }
        String start = message.substring(0, Math.min(message.length(), MAX_MESSAGE + 1));
        String said = ABOUT_LOADERS.matcher(start).replaceFirst("");
        return shortName + ": " + (said.length() > MAX_MESSAGE ? said.substring(0, MAX_MESSAGE) + "…" : said);
    }
}
