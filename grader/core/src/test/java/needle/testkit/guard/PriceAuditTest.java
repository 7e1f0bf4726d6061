package needle.testkit.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import needle.testkit.guard.runtime.Meter;
import needle.testkit.guard.runtime.StandIns;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares prices with the work that {@link JdkWorkAgent} counts inside the JDK. The table is left in target/. */
@Tag("long")
class PriceAuditTest {
    private static final int SMALL = 128;
    private static final int LARGE = 2048;
    /** Most units are entries of tiny methods that the JIT inlines. */
    private static final int MOST_UNITS_PER_STEP = 25;
    /** A copy or comparison of a block costs a step for each element, and is a unit for eight. */
    private static final int MOST_STEPS_PER_UNIT = 20;
    /** The sizes differ sixteenfold, and so would a price of the wrong order. */
    private static final double MOST_DRIFT = 4;
    private static final int FIXED_STEPS = 20;
    private static final int FIXED_UNITS = 100;

    @Test
    void eachPriceIsCloseToTheWorkAndGrowsLikeIt(@TempDir Path folder) throws Exception {
        AuditedCalls audited = AuditedCalls.compile();
        Iterator<String> counts = countInsideTheJdk(audited, folder).iterator();
        ClassLoader guarded = audited.guarded();
        List<String> table = new ArrayList<>();
        List<String> untrue = new ArrayList<>();
        for (int i = 0; i < audited.calls().size(); i++) {
            Cost small = new Cost(stepsOf(guarded, i, SMALL), Long.parseLong(counts.next()));
            Cost large = new Cost(stepsOf(guarded, i, LARGE), Long.parseLong(counts.next()));
            table.add(String.join("\t", audited.calls().get(i), small.toString(), large.toString()));
            double drift = large.stepsPerUnit() / small.stepsPerUnit();
            if (!small.isClose() || !large.isClose() || drift > MOST_DRIFT || drift < 1 / MOST_DRIFT) {
                untrue.add(table.get(i));
            }
        }
        Files.write(Path.of("target", "price-audit-" + Runtime.version().feature() + ".tsv"), table);
        assertEquals("", String.join("\n", untrue));
    }

    private record Cost(long steps, long units) {
        boolean isClose() {
            return units <= MOST_UNITS_PER_STEP * steps + FIXED_UNITS
                    && steps <= MOST_STEPS_PER_UNIT * units + FIXED_STEPS;
        }

        double stepsPerUnit() {
            return (double) (steps + FIXED_STEPS) / (units + FIXED_STEPS);
        }

        @Override
        public String toString() {
            return steps + " steps\t" + units + " units";
        }
    }

    private static long stepsOf(ClassLoader guarded, int index, int size) throws ReflectiveOperationException {
        StandIns.reset();
        Meter.start(Long.MAX_VALUE);
        Runnable call = AuditedCalls.prepare(guarded, index, size);
        Meter.start(Long.MAX_VALUE);
        call.run();
        return Meter.read().used();
    }

    private static List<String> countInsideTheJdk(AuditedCalls audited, Path folder) throws Exception {
        for (ClassFile type : audited.classes()) {
            save(folder.resolve("calls"), type.name(), type.bytes());
        }
        try (InputStream counter = JdkWork.class.getResourceAsStream("JdkWork.class")) {
            save(folder.resolve("boot"), JdkWork.class.getName(), counter.readAllBytes());
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", JdkWorkAgent.class.getName());
        manifest.getMainAttributes().putValue("Can-Retransform-Classes", "true");
        new JarOutputStream(Files.newOutputStream(folder.resolve("agent.jar")), manifest).close();
        Process child = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // The JIT would replace some of the JDK's loops with code of its own, which counts nothing.
                "-XX:TieredStopAtLevel=1", "-XX:+UnlockDiagnosticVMOptions", "-XX:DisableIntrinsic=_vectorizedMismatch",
                "-XX:+UseSerialGC", "-Xshare:off", "-Xbootclasspath/a:" + folder.resolve("boot"),
                "-javaagent:" + folder.resolve("agent.jar"), "-cp", System.getProperty("java.class.path"),
                JdkWorkAgent.class.getName(), folder.resolve("calls").toString(), "" + audited.calls().size(),
                "" + SMALL, "" + LARGE)
                .redirectOutput(folder.resolve("out").toFile()).redirectError(folder.resolve("err").toFile()).start();
        int exit = child.waitFor();
        assertEquals(0, exit, Files.readString(folder.resolve("err")));
        return Files.readAllLines(folder.resolve("out"));
    }

    private static void save(Path root, String className, byte[] bytes) throws IOException {
        Path file = root.resolve(className.replace('.', '/') + ".class");
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }
}
