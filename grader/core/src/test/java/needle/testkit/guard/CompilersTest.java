package needle.testkit.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import needle.testkit.guard.runtime.Stop;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** At home the guard meets classes from javac with its defaults, or from the Eclipse compiler that IDEs use. */
@Tag("long")
class CompilersTest {
    @TempDir
    private Path folder;

    static Stream<Named<String>> ordinaryJava() throws Exception {
        return GuardTest.ordinarySources();
    }

    @ParameterizedTest
    @MethodSource("ordinaryJava")
    void ordinaryJavaGivesTheSameAndCostsAboutTheSame(String source) throws Exception {
        Snippet.Run expected = new Snippet(Snippet.compile(source)).guarded();
        for (Snippet other : atHome(source)) {
            Snippet.Run run = other.guarded();
            assertNull(run.reading().stop());
            assertEquals(expected.value(), run.value());
            // The compilers differ in how many handlers close a resource, and in how they join strings.
            assertEquals(expected.reading().used(), run.reading().used(), 120 + expected.reading().used() / 20.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"int i = 0; while (i < n) { i++; if (i % 3 == 0) { sum++; } }",
        "for (int i = 0; i < n; i++) { for (int j = 0; j < i && (j < 3 || j == 5); j++) { sum += j; } }",
        "for (int i = 0; i < n; i++) { int j = 0; while (true) { if (j++ == 2) { break; } } }",
        "int i = 0; do { if (i % 2 == 0) { continue; } sum++; } while (++i < n);",
        "outer: for (int i : new int[n]) { for (int j = 0; j < n; j++) { if (j == 2) { continue outer; } } }",
        "for (int i = 0; i < n; i++) { try { sum += 1 / (i % 2); } catch (RuntimeException e) { sum--; } }",
        "synchronized (Snippet.class) { while (sum < n) { try { sum++; } finally { sum++; } } }"})
    void loopsCostExactlyTheSame(String loop) throws Exception {
        String source = Snippet.source("", "int n = 1000; int sum = 0; " + loop + " return sum;");
        long expected = new Snippet(Snippet.compile(source)).guarded().reading().used();
        for (Snippet other : atHome(source)) {
            assertEquals(expected, other.guarded().reading().used());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"while (on) { try { while (on) { } } catch (Throwable e) { } }",
        "while (on) { try { while (on) { } } finally { continue; } }",
        "while (true) { try { if (!on) { break; } } finally { if (on) { continue; } } }",
        "synchronized (Snippet.class) { do { try { on = true; } finally { continue; } } while (on); }",
        "String text = \"\"; while (on) { text += 'a'; }"})
    void noHandlerOutlastsTheBudget(String loop) throws Exception {
        for (Snippet other : atHome(Snippet.source("static boolean on = true;", loop + " return 0;"))) {
            assertEquals(new Stop.OverBudget(), other.guarded().reading().stop());
        }
    }

    @Test
    @EnabledForJreRange(minVersion = 25)
    void newerJavaIsOpen() throws Exception {
        Snippet snippet = javac("25", Snippet.source("enum Side { LEFT, RIGHT } record Pair(int a, Object b) { }", """
                List<Object> all = new ArrayList<>(List.of(new Pair(1, "b"), Side.LEFT, "text"));
                all.addFirst(Math.clamp(9, 0, 5));
                StringBuilder out = new StringBuilder().repeat("ab", 2).append("abc".indexOf('c', 0, 2));
                for (Object each : all.reversed()) {
                    out.append(switch (each) {
                        case Pair(int a, String b) when a > 0 -> a + b;
                        case Side side -> switch (side) { case LEFT -> "<"; case Side other -> ">"; };
                        default -> each;
                    });
                }
                SequencedMap<Object, Object> map = LinkedHashMap.newLinkedHashMap(2);
                map.putFirst(all.removeFirst(), all.getLast());
                return out + " " + map.reversed().firstEntry();
                """));
        assertEquals("abab-1text<1b5 5=text", snippet.guarded().value());
    }

    private List<Snippet> atHome(String source) throws IOException {
        StringWriter log = new StringWriter();
        Path output = Files.createTempDirectory(folder, "eclipse");
        assertTrue(BatchCompiler.compile(new String[] {"-17", "-g", "-nowarn", "-proc:none", "-encoding", "UTF-8",
            "-cp", output.toString(), "-d", output.toString(), write(source)}, new PrintWriter(log),
                new PrintWriter(log), null), log::toString);
        return List.of(javac("17", source), read(output));
    }

    private Snippet javac(String release, String source) throws IOException {
        StringWriter log = new StringWriter();
        Path output = Files.createTempDirectory(folder, "javac");
        assertEquals(0, ToolProvider.findFirst("javac").orElseThrow().run(new PrintWriter(log), new PrintWriter(log),
                "--release", release, "-g", "-proc:none", "-encoding", "UTF-8", "-cp", output.toString(),
                "-d", output.toString(), write(source)), log::toString);
        return read(output);
    }

    private String write(String source) throws IOException {
        return Files.writeString(folder.resolve("Snippet.java"), source).toString();
    }

    private static Snippet read(Path output) throws IOException {
        List<ClassFile> classes = new ArrayList<>();
        try (Stream<Path> files = Files.list(output.resolve("sample"))) {
            for (Path file : files.sorted().toList()) {
                classes.add(new ClassFile("sample." + file.getFileName().toString().replace(".class", ""),
                        "Snippet.java", Files.readAllBytes(file)));
            }
        }
        return new Snippet(classes);
    }
}
