package needle.testkit.guard;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import needle.grader.Graders;
import needle.grader.compile.Build;
import needle.grader.compile.SubmissionCompiler;
import needle.judge.Judge;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.runtime.Meter;
import needle.testkit.guard.runtime.StandIns;

/** The body of a method that returns an Object, to be run in this JVM under the guard of a real problem, or without. */
final class Snippet {
    static final String NAME = "sample.Snippet";

    private static final SubmissionCompiler COMPILER =
            new SubmissionCompiler(List.of(), List.of(), path -> { });
    private static final AllowList ALLOW_LIST = new AllowList();
    private static final Guard GUARD =
            new Guard(ALLOW_LIST, Graders.COURSE.problem("kmp").orElseThrow().forbidden(), List.of(), null);
    private static final Guard WITHOUT_BANS = new Guard(ALLOW_LIST, List.of(), List.of(), null);

    private final List<ClassFile> classes;

    /** What it returned, as text, and what the meter read. */
    record Run(String value, Meter.Reading reading) {
    }

    Snippet(String members, String body) {
        this(compile(source(members, body)));
    }

    Snippet(List<ClassFile> classes) {
        this.classes = classes;
    }

    static String source(String members, String body) {
        return """
                package sample;
                import java.io.*;
                import java.math.*;
                import java.nio.*;
                import java.text.*;
                import java.time.*;
                import java.util.*;
                import java.util.concurrent.*;
                import java.util.concurrent.atomic.*;
                import java.util.logging.*;
                import java.util.regex.*;
                import java.util.function.*;
                import java.util.stream.*;
                public class Snippet {
                %s
                public static String text() throws Exception { return String.valueOf(run()); }
                static Object run() throws Exception {
                %s
                }
                }
                """.formatted(members, body);
    }

    static List<ClassFile> compile(String source) {
        Build build = COMPILER.compile(List.of(new SourceFile("Snippet.java", source)), List.of(NAME), Set.of())
                .buildOf(NAME);
        return assertInstanceOf(Build.Compiled.class, build, build::toString).classes();
    }

    Run guarded() throws ReflectiveOperationException, InterruptedException {
        return under(GUARD);
    }

    Run withoutBans() throws ReflectiveOperationException, InterruptedException {
        return under(WITHOUT_BANS);
    }

    private Run under(Guard guard) throws ReflectiveOperationException, InterruptedException {
        StandIns.reset();
        Meter.start(Judge.DEFAULT_STEPS);
        String value = call(guard.load(classes, List.of()));
        return new Run(value, Meter.read());
    }

    String plain() throws ReflectiveOperationException, InterruptedException {
        return call(new ClassLoader() {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.stream().filter(type -> type.name().equals(name)).findFirst()
                        .orElseThrow(() -> new ClassNotFoundException(name)).bytes();
                return defineClass(name, bytes, 0, bytes.length);
            }
        });
    }

    private static String call(ClassLoader loader) throws ReflectiveOperationException, InterruptedException {
        Method text = loader.loadClass(NAME).getMethod("text");
        String[] value = new String[1];
        Thread thread = new Thread(null, () -> {
            try {
                value[0] = (String) text.invoke(null);
            } catch (InvocationTargetException | IllegalAccessException e) {
                value[0] = "threw " + e.getCause();
            }
        }, "snippet", 1 << 28);
        thread.start();
        thread.join();
        return value[0];
    }
}
