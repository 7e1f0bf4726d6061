package needle.testkit.run;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.testkit.base.ClassSummary;
import needle.testkit.guard.ClassFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Lets tests reach package-private code. Tests and student code have different class loaders, which keeps the student
 * away from the tests, but to the JVM it also makes two packages of one.
 */
public final class PackageAccess {
    private final Set<String> namedInTests;

    public PackageAccess(Stream<byte[]> testClasses) {
        namedInTests = testClasses.flatMap(bytes -> ClassSummary.of(bytes).memberNames().stream())
                .collect(Collectors.toSet());
    }

    /** The class made public, with those of its members that tests name. A test may look at the others' modifiers. */
    public ClassFile opened(ClassFile file) {
        ClassNode type = new ClassNode();
        new ClassReader(file.bytes()).accept(type, 0);
        type.access = opened(type.access);
        type.fields.stream().filter(field -> namedInTests.contains(field.name))
                .forEach(field -> field.access = opened(field.access));
        type.methods.stream().filter(method -> namedInTests.contains(method.name))
                .forEach(method -> method.access = opened(method.access));
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return new ClassFile(file.name(), file.source(), writer.toByteArray());
    }

    private static int opened(int access) {
        return (access & Opcodes.ACC_PRIVATE) != 0 ? access : access & ~Opcodes.ACC_PROTECTED | Opcodes.ACC_PUBLIC;
    }
}
