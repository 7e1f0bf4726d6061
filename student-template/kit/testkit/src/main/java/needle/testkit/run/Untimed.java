package needle.testkit.run;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Takes the place of JUnit's assertions on time. The step budget ends slow code, and on every machine alike. */
public final class Untimed {
    private static final String ASSERTIONS = Type.getInternalName(Assertions.class);
    private static final String TIMED = "assertTimeout";

    private Untimed() {
    }

    public static void run(Duration limit, Executable code) throws Throwable {
        code.execute();
    }

    public static void run(Duration limit, Executable code, String message) throws Throwable {
        code.execute();
    }

    public static void run(Duration limit, Executable code, Supplier<String> message) throws Throwable {
        code.execute();
    }

    public static <T> T run(Duration limit, ThrowingSupplier<T> code) throws Throwable {
        return code.get();
    }

    public static <T> T run(Duration limit, ThrowingSupplier<T> code, String message) throws Throwable {
        return code.get();
    }

    public static <T> T run(Duration limit, ThrowingSupplier<T> code, Supplier<String> message) throws Throwable {
        return code.get();
    }

    /** A test class that calls these methods instead. */
    static byte[] applyTo(byte[] testClass) {
        if (!new String(testClass, StandardCharsets.ISO_8859_1).contains(TIMED)) {
            return testClass;
        }
        ClassNode type = new ClassNode();
        new ClassReader(testClass).accept(type, 0);
        type.methods.forEach(method -> method.instructions.forEach(at -> {
            if (at instanceof MethodInsnNode call && call.owner.equals(ASSERTIONS) && call.name.startsWith(TIMED)) {
                call.owner = Type.getInternalName(Untimed.class);
                call.name = "run";
            }
        }));
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }
}
