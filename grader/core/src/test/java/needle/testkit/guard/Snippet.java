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
    private static final String NAME = "sample.Snippet";
    private static final SubmissionCompiler COMPILER =
            new SubmissionCompiler(List.of(), List.of(), path -> { });
    private static final Guard GUARD =
            new Guard(new AllowList(), Graders.COURSE.problem("kmp").orElseThrow().forbidden(),
            List.of(), null);

    private final List<ClassFile> classes;

    /** What it returned, as text, and what the meter read. */
    record Run(String value, Meter.Reading reading) {
    }

    Snippet(String members, String body) {
        String source = """
                package sample;
                import java.io.*;
                import java.math.*;
                import java.util.*;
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
        Build build = COMPILER.compile(List.of(new SourceFile("Snippet.java", source)), List.of(NAME), Set.of())
                .buildOf(NAME);
        classes = assertInstanceOf(Build.Compiled.class, build, build::toString).classes();
    }

    Run guarded() throws ReflectiveOperationException, InterruptedException {
        StandIns.reset();
        Meter.start(Judge.DEFAULT_STEPS);
        String value = call(GUARD.load(classes, List.of()));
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
