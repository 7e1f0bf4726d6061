package needle.testkit.run;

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
    private PackageAccess() {
    }

    /** The class, with all that is not private made public. */
    public static ClassFile opened(ClassFile file) {
        ClassNode type = new ClassNode();
        new ClassReader(file.bytes()).accept(type, 0);
        type.access = opened(type.access);
        type.fields.forEach(field -> field.access = opened(field.access));
        type.methods.forEach(method -> method.access = opened(method.access));
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return new ClassFile(file.name(), file.source(), writer.toByteArray());
    }

    private static int opened(int access) {
        return (access & Opcodes.ACC_PRIVATE) != 0 ? access : access & ~Opcodes.ACC_PROTECTED | Opcodes.ACC_PUBLIC;
    }
}
