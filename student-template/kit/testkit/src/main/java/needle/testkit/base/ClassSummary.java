package needle.testkit.base;

import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * Where a class file came from and what it needs.
 *
 * @param sourcePath under the source root, such as {@code course/Solution.java}
 * @param usedClasses binary names, in alphabetical order
 * @param memberNames of all the methods and fields that it declares or uses
 */
public record ClassSummary(String sourcePath, Set<String> usedClasses, Set<String> memberNames) {
    private static final int CLASS_CONSTANT = 7;

    public static ClassSummary of(byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        Set<String> used = new TreeSet<>();
        Set<String> members = new TreeSet<>();
        Remapper collector = new Remapper(Opcodes.ASM9) {
            @Override
            public String mapMethodName(String owner, String name, String descriptor) {
                members.add(name);
                return name;
            }

            @Override
            public String mapFieldName(String owner, String name, String descriptor) {
                members.add(name);
                return name;
            }

            @Override
            public String map(String internalName) {
                used.add(internalName.replace('/', '.'));
                return internalName;
            }
        };
        ClassNode type = new ClassNode();
        reader.accept(new ClassRemapper(type, collector), 0);
        // A class whose constant was copied in is named only in the constant pool.
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int i = 1; i < reader.getItemCount(); i++) {
            if (reader.getItem(i) > 0 && reader.readByte(reader.getItem(i) - 1) == CLASS_CONSTANT) {
                collector.mapType(reader.readUTF8(reader.getItem(i), buffer));
            }
        }
        int nameStart = type.name.lastIndexOf('/') + 1;
        String file = type.sourceFile != null ? type.sourceFile
                : type.name.substring(nameStart).replaceFirst("\\$.*", "") + ".java";
        return new ClassSummary(type.name.substring(0, nameStart) + file, used, members);
    }
}
