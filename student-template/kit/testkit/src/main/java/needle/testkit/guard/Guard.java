package needle.testkit.guard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import needle.judge.Failure;
import needle.judge.SourceLine;
import needle.judge.Texts;
import needle.judge.Verdict;
import needle.testkit.guard.runtime.SeededRandom;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites the classes that are submitted for one problem. One guard serves any number of submissions. */
public final class Guard {
    static final Texts TEXTS = new Texts(Guard.class);

    private static final Remapper SEEDED_GENERATORS = new SimpleRemapper(Opcodes.ASM9, Map.of(
            "java/util/concurrent/ThreadLocalRandom", Type.getInternalName(SeededRandom.class),
            "java/security/SecureRandom", Type.getInternalName(SeededRandom.class)));

    private final Policy policy;
    private final List<ClassNode> given;
    private final ClassLoader givenLoader;

    /** The given types are trusted: students use them as they are, from the loader that the suites use too. */
    public Guard(AllowList allowList, List<ForbiddenCall> forbidden, List<ClassFile> given, ClassLoader givenLoader) {
        this.policy = new Policy(allowList, forbidden);
        this.given = given.stream().map(Guard::parse).toList();
        this.givenLoader = givenLoader;
    }

    /**
     * A fresh loader of the rewritten classes. None of their code has run yet.
     *
     * @throws Failure if a method or class has no room left for the counters
     */
    public SubmissionLoader load(List<ClassFile> classes, List<Adapter> adapters) {
        List<ClassNode> submitted = classes.stream().map(Guard::parse)
                .filter(type -> given.stream().noneMatch(each -> each.name.equals(type.name)))
                .toList();
        List<ClassNode> known = new ArrayList<>(submitted);
        known.addAll(given);
        ObjectMethods.renameFinalizers(submitted);
        Resolver resolver = new Resolver(known, policy);
        submitted.forEach(type -> instrument(type, resolver));
        submitted.forEach(ObjectMethods::numberIdentities);

        Map<String, byte[]> rewritten = new HashMap<>();
        for (ClassNode type : adapters.isEmpty() ? submitted : new Adapters(adapters).addTo(submitted)) {
            rewritten.put(binaryName(type), write(type));
        }
        return new SubmissionLoader(rewritten, literalsOf(submitted), given.stream().map(Guard::binaryName).toList(),
                givenLoader);
    }

    /** Whether the JDK has what a problem forbids. If not, the ban would silently do nothing. */
    public static boolean exists(ForbiddenCall call) {
        try {
            return MemberPattern.parse(call.member())
                    .picksSomethingIn(Class.forName(call.owner(), false, ClassLoader.getPlatformClassLoader()));
        } catch (ClassNotFoundException | NumberFormatException e) {
            return false;
        }
    }

    private static void instrument(ClassNode type, Resolver resolver) {
        Records.expand(type);
        ObjectMethods.spellOutEquals(type);
        MethodReferences.expand(type, resolver);
        for (MethodNode method : type.methods) {
            if (method.instructions.size() > 0) {
                Concatenations.expand(method);
                AbstractInsnNode[] written = method.instructions.toArray();
                StepCounting.apply(method);
                JdkCalls.apply(type.name, method, written, resolver);
            }
        }
    }

    private static List<String> literalsOf(List<ClassNode> types) {
        List<String> literals = new ArrayList<>();
        for (ClassNode type : types) {
            for (MethodNode method : type.methods) {
                for (AbstractInsnNode at : method.instructions) {
                    if (at instanceof LdcInsnNode constant && constant.cst instanceof String text) {
                        literals.add(text);
                    }
                }
            }
        }
        return literals;
    }

    private static byte[] write(ClassNode type) {
        try {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(new ClassRemapper(writer, SEEDED_GENERATORS));
            return writer.toByteArray();
        } catch (MethodTooLargeException | ClassTooLargeException e) {
            throw new Failure(Verdict.COMPILE_ERROR, TEXTS.translated("too-large", type.sourceFile))
                    .at(new SourceLine(type.sourceFile, 1));
        }
    }

    private static ClassNode parse(ClassFile file) {
        ClassNode type = new ClassNode();
        new ClassReader(file.bytes()).accept(type, ClassReader.EXPAND_FRAMES);
        // Stack traces will then name the file as the student handed it in.
        type.sourceFile = file.source();
        return type;
    }

    private static String binaryName(ClassNode type) {
        return type.name.replace('/', '.');
    }
}
