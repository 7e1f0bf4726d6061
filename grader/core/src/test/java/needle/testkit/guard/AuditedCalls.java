package needle.testkit.guard;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** The calls of {@code audit-calls.txt} as one class, whose {@code call7(n)} prepares the seventh at the size n. */
record AuditedCalls(List<String> calls, List<ClassFile> classes) {
    static AuditedCalls compile() throws IOException {
        List<String> calls = lines("audit-calls.txt");
        List<String> variables = lines("audit-variables.txt");
        StringBuilder members = new StringBuilder("record Word(List<Integer> letters) { }\n");
        for (int i = 0; i < calls.size(); i++) {
            members.append("public static Runnable call").append(i).append("(int n) {\n");
            for (String variable : variables) {
                String name = variable.replaceFirst(" = .*", "").replaceFirst(".* ", "");
                if (Pattern.compile("\\b" + name + "\\b").matcher(calls.get(i)).find()) {
                    members.append(variable).append('\n');
                }
            }
            members.append("return () -> ").append(calls.get(i)).append(";\n}\n");
        }
        return new AuditedCalls(calls, Snippet.compile(Snippet.source(members.toString(), "return 0;")));
    }

    static Runnable prepare(ClassLoader loader, int index, int size) throws ReflectiveOperationException {
        return (Runnable) loader.loadClass(Snippet.NAME).getMethod("call" + index, int.class).invoke(null, size);
    }

    ClassLoader guarded() {
        return new Guard(new AllowList(), List.of(), List.of(), null).load(classes, List.of());
    }

    private static List<String> lines(String resource) throws IOException {
        try (InputStream in = AuditedCalls.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().filter(line -> !line.startsWith("#"))
                    .toList();
        }
    }
}
