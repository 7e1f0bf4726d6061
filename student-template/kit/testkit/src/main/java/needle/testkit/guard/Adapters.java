package needle.testkit.guard;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;

/** Adds the adapters to a submission, and makes room for them. */
final class Adapters {
    private static final String INTERFACE = "$Interface";
    private static final String STATIC = "$static";

    private final List<Adapter> adapters;
    /** The classes and methods that must give up their names, as a SimpleRemapper takes them. */
    private final Map<String, String> renamed = new HashMap<>();

    Adapters(List<Adapter> adapters) {
        this.adapters = adapters;
        for (Adapter adapter : adapters) {
            Adapter.Target target = adapter.target();
            String owner = target.owner().getInternalName();
            // The suites were compiled against a class, and the JVM lets no interface take its place.
            if (target.inInterface() && target.owner().getClassName().equals(adapter.className())) {
                renamed.put(owner, owner + INTERFACE);
            } else if (adapter.clashesWithTarget()) {
                renamed.put(keyOf(target), target.method().getName() + STATIC);
            }
        }
    }

    /** The classes with their adapters. One is added if an interface has had to leave its place. */
    List<ClassNode> addTo(List<ClassNode> submitted) {
        List<ClassNode> types = new ArrayList<>();
        for (ClassNode type : submitted) {
            ClassNode copy = new ClassNode();
            type.accept(new ClassRemapper(copy, new SimpleRemapper(Opcodes.ASM9, renamed)));
            types.add(copy);
        }
        for (Adapter adapter : adapters) {
            Adapter.Target target = adapter.target();
            // An adapter overrides the inherited method that it calls.
            types.stream().flatMap(type -> type.methods.stream())
                    .filter(method -> method.name.equals(adapter.asked().getName()))
                    .forEach(method -> method.access &= ~Modifier.FINAL);
            String owner = target.owner().getInternalName();
            adapter.addTo(hostOf(adapter, types), renamed.getOrDefault(owner, owner),
                    renamed.getOrDefault(keyOf(target), target.method().getName()));
        }
        return types;
    }

    private static String keyOf(Adapter.Target target) {
        return target.owner().getInternalName() + "." + target.method();
    }

    private static ClassNode hostOf(Adapter adapter, List<ClassNode> types) {
        String name = adapter.className().replace('.', '/');
        ClassNode host = types.stream().filter(type -> type.name.equals(name)).findFirst().orElse(null);
        if (host == null) {
            host = new ClassNode();
            host.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER, name, null,
                    Type.getInternalName(Object.class), null);
            host.sourceFile = types.stream().filter(type -> type.name.equals(name + INTERFACE)).findFirst()
                    .orElseThrow().sourceFile;
            types.add(host);
        }
        return host;
    }
}
