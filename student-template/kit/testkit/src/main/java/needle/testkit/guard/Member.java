package needle.testkit.guard;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Type;

/** A method, constructor or field as bytecode names it. The owner is an internal name. */
record Member(String owner, String name, String descriptor) {
    static final String CONSTRUCTOR = "<init>";

    boolean isConstructor() {
        return name.equals(CONSTRUCTOR);
    }

    boolean is(String otherName, String otherDescriptor) {
        return name.equals(otherName) && descriptor.equals(otherDescriptor);
    }

    Member in(String otherOwner) {
        return new Member(otherOwner, name, descriptor);
    }

    /** Simple names, such as {@code String} and {@code char[]}; none for a field. */
    List<String> parameterTypes() {
        return isField()
                ? List.of() : Arrays.stream(Type.getArgumentTypes(descriptor)).map(Member::simpleName).toList();
    }

    /** As a student would write it. */
    @Override
    public String toString() {
        String type = simpleName(Type.getObjectType(owner));
        String parameters = isField() ? "" : "(" + String.join(", ", parameterTypes()) + ")";
        return (isConstructor() ? "new " + type : type + "." + name) + parameters;
    }

    boolean isField() {
        return !descriptor.startsWith("(");
    }

    private static String simpleName(Type type) {
        String name = type.getClassName();
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
