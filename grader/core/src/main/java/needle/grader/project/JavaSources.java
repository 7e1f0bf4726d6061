package needle.grader.project;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import needle.testkit.base.Names;

/** The instructor's files under one source root as javac's trees, with the text that each part was read from. */
record JavaSources(JavacTask task, Map<String, Unit> units) {
    /** One file. */
    record Unit(CompilationUnitTree tree, String text, Trees trees) {
        /** Negative for a part that the compiler added. */
        int start(Tree part) {
            return end(part) < 0 ? -1 : (int) trees.getSourcePositions().getStartPosition(tree, part);
        }

        int end(Tree part) {
            return (int) trees.getSourcePositions().getEndPosition(tree, part);
        }

        String textOf(Tree part) {
            return text.substring(start(part), end(part));
        }

        /** Where the Javadoc of a declaration starts; where the declaration does, if it has none. */
        int startWithJavadoc(Tree part) {
            String before = text.substring(0, start(part)).stripTrailing();
            int open = before.lastIndexOf("/**");
            return open >= 0 && before.indexOf("*/", open) == before.length() - 2 ? open : start(part);
        }

        /** A whole file with this body: the package, and the imports that the body still needs. */
        String withHeader(String body) {
            Set<String> words = Set.copyOf(List.of(body.split("[^\\p{L}\\p{N}_]+")));
            String imports = tree.getImports().stream().filter(each -> isNeeded(each, words))
                    .map(each -> textOf(each) + "\n").collect(Collectors.joining());
            return (tree.getPackageName() == null ? "" : "package " + tree.getPackageName() + ";\n\n")
                    + (imports.isEmpty() ? "" : imports + "\n") + body.strip() + "\n";
        }

        private static boolean isNeeded(ImportTree line, Set<String> words) {
            String name = Names.simple(line.getQualifiedIdentifier().toString());
            return name.equals("*") || words.contains(name);
        }
    }

    static JavaSources parsed(Path root) throws IOException {
        List<String> paths = Project.javaFiles(root);
        List<JavaFileObject> files = paths.stream().<JavaFileObject>map(path ->
                new SimpleJavaFileObject(root.resolve(path).toUri(), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return Project.text(root.resolve(path));
                    }
                }).toList();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        // Maven has compiled these files already, so there is no error worth hearing of.
        JavacTask task = (JavacTask) compiler.getTask(Writer.nullWriter(), null, error -> { }, List.of("-proc:none"),
                null, files);
        Map<String, Unit> units = new LinkedHashMap<>();
        for (CompilationUnitTree tree : task.parse()) {
            units.put(paths.get(units.size()),
                    new Unit(tree, tree.getSourceFile().getCharContent(true).toString(), Trees.instance(task)));
        }
        return new JavaSources(task, units);
    }

    /** With every name resolved, which needs the sources to use nothing but each other and the JDK. */
    static JavaSources analysed(Path root) throws IOException {
        JavaSources sources = parsed(root);
        sources.task.analyze();
        return sources;
    }
}
