package needle.grader.compile;

import java.util.List;
import needle.testkit.guard.ClassFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Makes a compiled class the public, top-level one of the name that the suites link to. */
final class ClassRenamer extends ClassVisitor {
    private final String wanted;

    private ClassRenamer(String wanted, ClassVisitor next) {
        super(Opcodes.ASM9, next);
        this.wanted = wanted;
    }

    /** The two names are swapped, in case an unused class has the wanted one. */
    static List<ClassFile> rename(List<ClassFile> classes, String actualName, String wantedName) {
        String actual = actualName.replace('.', '/');
        String wanted = wantedName.replace('.', '/');
        Remapper swap = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                return name.equals(actual) ? wanted : name.equals(wanted) ? actual : name;
            }
        };
        return classes.stream().map(type -> {
            ClassReader reader = new ClassReader(type.bytes());
            ClassWriter writer = new ClassWriter(0);
            reader.accept(new ClassRemapper(new ClassRenamer(wanted, writer), swap), 0);
            return new ClassFile(swap.map(reader.getClassName()).replace('/', '.'), type.source(),
                    writer.toByteArray());
        }).toList();
    }

    @Override
    public void visit(int version, int access, String name, String signature, String parent, String[] interfaces) {
        super.visit(version, name.equals(wanted) ? access | Opcodes.ACC_PUBLIC : access, name, signature, parent,
                interfaces);
    }

    @Override
    public void visitInnerClass(String name, String outer, String simpleName, int access) {
        if (!name.equals(wanted)) {
            super.visitInnerClass(name, outer, simpleName, access);
        }
    }
}
