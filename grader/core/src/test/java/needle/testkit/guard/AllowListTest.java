package needle.testkit.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The list is data, so no compiler checks it. A price that does not fit an overload would fail a right solution. */
class AllowListTest {
    private final AllowList allowList = new AllowList();
    private final Policy policy = new Policy(allowList, List.of());

    @Test
    void everyEntryNamesSomethingInTheJdk() throws Exception {
        List<String> unknown = new ArrayList<>();
        for (String section : sections()) {
            PriceTable table = new PriceTable(List.of(allowList.section(section)));
            for (String key : keysOf(section)) {
                List<Class<?>> types = classesOf(key);
                table.entriesOf(key).stream()
                        .filter(entry -> types.stream().noneMatch(entry.pattern()::picksSomethingIn))
                        .forEach(entry -> unknown.add(key + " " + entry.pattern()));
            }
        }
        assertEquals(List.of(), unknown);
    }

    @Test
    void aCallOfEachOpenMemberStillLinksWhenItIsPriced() throws Exception {
        Guard guard = new Guard(allowList, List.of(), List.of(), null);
        Resolver resolver = new Resolver(List.of(), policy);
        List<String> misfits = new ArrayList<>();
        for (Class<?> type : listedClasses()) {
            ClassNode caller = new ClassNode();
            caller.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Caller", null, "java/lang/Object", null);
            for (Executable target : openMembers(type)) {
                MethodNode call = callOf(type, target, "call");
                try {
                    JdkCalls.apply(caller.name, call, call.instructions.toArray(), resolver);
                    for (AbstractInsnNode at : call.instructions) {
                        assertTrue(!(at instanceof MethodInsnNode made) || exists(made), "no such overload");
                    }
                    caller.methods.add(callOf(type, target, "call" + caller.methods.size()));
                } catch (RuntimeException | AssertionError e) {
                    misfits.add(memberOf(type, target) + ": " + e.getMessage());
                }
            }
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            caller.accept(writer);
            guard.load(List.of(new ClassFile("Caller", "Caller.java", writer.toByteArray())), List.of());
        }
        assertEquals("", String.join("\n", misfits));
    }

    @Test
    void nothingOpenTakesOrGivesAWayOut() throws Exception {
        String waysOut = ".*java/(net|nio/channels|lang/(reflect|invoke))/.*"
                + "|.*/(Thread|ClassLoader|Module|Executor\\w*|Process|StackTraceElement|ResourceBundle|Condition);.*";
        Set<String> open = new TreeSet<>();
        for (Class<?> type : listedClasses()) {
            openMembers(type).stream().map(target -> memberOf(type, target))
                    .filter(member -> member.descriptor().matches(waysOut)
                            || member.name().matches("parallel.*|sleep|wait|await.*|setDefault|load.*|store.*"))
                    .forEach(member -> open.add(member.toString()));
        }
        // These two read only what they are handed, and no reader or stream of a file can be made.
        assertEquals(Set.of("Properties.load(InputStream)", "Properties.load(Reader)"), open);
    }

    @Test
    void aMistypedBanIsRecognised() {
        assertTrue(Guard.exists(new ForbiddenCall("java.lang.String", "indexOf(String)")));
        assertFalse(Guard.exists(new ForbiddenCall("java.lang.String", "indexOf(List)")));
        assertFalse(Guard.exists(new ForbiddenCall("String", "indexOf")));
    }

    @Test
    void aHarmlessMemberCanStillBeBannedByName() {
        Member compile = new Member("java/util/regex/Pattern", "compile",
                "(Ljava/lang/String;)Ljava/util/regex/Pattern;");
        Policy strict = new Policy(allowList, List.of(new ForbiddenCall("java.util.regex.Pattern", "compile")));
        assertEquals(new Rule.Closed("problem"), strict.ruleFor(compile, List.of(compile.owner())));
    }

    private List<Class<?>> listedClasses() throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (String key : sections().stream().flatMap(section -> keysOf(section).stream()).toList()) {
            types.addAll(classesOf(key));
        }
        return types.stream().distinct().toList();
    }

    private static List<String> sections() {
        return Runtime.version().feature() < 25 ? List.of("allowed", "harmless")
                : List.of("allowed", "harmless", "newer");
    }

    private List<String> keysOf(String section) {
        return allowList.section(section).keySet().stream().flatMap(keys -> PriceTable.words(keys).stream()).toList();
    }

    private static List<Class<?>> classesOf(String key) throws IOException, ClassNotFoundException {
        if (!key.endsWith("*")) {
            return List.of(Class.forName(key));
        }
        String files = key.replace('.', '/').replace("*", "[\\w$]+\\.class");
        List<Class<?>> types = new ArrayList<>();
        try (ModuleReader base = ModuleFinder.ofSystem().find("java.base").orElseThrow().open()) {
            for (String file : base.list().filter(name -> name.matches(files)).toList()) {
                types.add(Class.forName(file.replace(".class", "").replace('/', '.'), false, null));
            }
        }
        return types.stream().filter(type -> Modifier.isPublic(type.getModifiers())).toList();
    }

    /** A bridge counts only where it makes public what a hidden superclass declares, as in StringBuilder. */
    private List<Executable> openMembers(Class<?> type) {
        return Stream.<Executable[]>of(type.getMethods(), type.getConstructors()).flatMap(Stream::of)
                .filter(target -> !target.isSynthetic() || !Modifier.isPublic(type.getSuperclass() == null
                        ? Modifier.PUBLIC : type.getSuperclass().getModifiers()))
                .filter(target -> policy.ruleFor(memberOf(type, target), List.of(Type.getInternalName(type)))
                        instanceof Rule.Allowed)
                .toList();
    }

    private static Member memberOf(Class<?> type, Executable target) {
        return target instanceof Method method
                ? new Member(Type.getInternalName(type), method.getName(), Type.getMethodDescriptor(method))
                : new Member(Type.getInternalName(type), Member.CONSTRUCTOR,
                        Type.getConstructorDescriptor((Constructor<?>) target));
    }

    private static MethodNode callOf(Class<?> type, Executable target, String name) {
        Member member = memberOf(type, target);
        boolean isStatic = Modifier.isStatic(target.getModifiers());
        String descriptor = isStatic || member.isConstructor() ? member.descriptor()
                : "(" + Type.getDescriptor(type) + member.descriptor().substring(1);
        MethodNode method = new MethodNode(Opcodes.ACC_STATIC, name, descriptor, null, null);
        method.maxLocals = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
        GeneratorAdapter code = new GeneratorAdapter(method, method.access, name, descriptor);
        if (member.isConstructor()) {
            code.newInstance(Type.getType(type));
        }
        code.loadArgs();
        code.visitMethodInsn(isStatic ? Opcodes.INVOKESTATIC : member.isConstructor() ? Opcodes.INVOKESPECIAL
                : type.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL,
                member.owner(), member.name(), member.descriptor(), type.isInterface());
        code.returnValue();
        return method;
    }

    private static boolean exists(MethodInsnNode call) throws ClassNotFoundException {
        Class<?> owner = Class.forName(call.owner.replace('/', '.'), false, AllowListTest.class.getClassLoader());
        return Stream.<Executable[]>of(owner.getMethods(), owner.getConstructors()).flatMap(Arrays::stream)
                .anyMatch(target -> memberOf(owner, target).is(call.name, call.desc));
    }
}
