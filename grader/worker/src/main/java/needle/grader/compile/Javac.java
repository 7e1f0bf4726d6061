package needle.grader.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import needle.grader.compile.MemoryFiles.Source;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;

/** The JDK's compiler, with no annotation processing and nothing but the given types to link to. */
final class Javac {
    /** Enough to get past a file's imports. */
    private static final int MAX_ERRORS_PER_FILE = 100;
    /** Every file's errors are needed, however many an earlier file has. */
    private static final List<String> OPTIONS = List.of("-proc:none", "-Xmaxerrs", "" + Integer.MAX_VALUE);

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final JdkFiles jdk = new JdkFiles(compiler);
    private final List<ClassFile> given;
    private final Consumer<String> onFile;

    /** A file's tree, and its syntax errors. */
    record Parsed(SourceFile file, CompilationUnitTree unit, SourcePositions positions, List<Diagnostic<?>> errors) {
    }

    /** Either the classes, or the errors by path, in the order found. */
    record Result(List<ClassFile> classes, Map<String, List<Diagnostic<?>>> errors) {
    }

    Javac(List<ClassFile> given, Consumer<String> onFile) {
        this.given = given;
        this.onFile = onFile;
    }

    void parse(List<SourceFile> files, int release, Consumer<Parsed> reader) {
        if (files.isEmpty()) {
            return;
        }
        Map<String, List<Diagnostic<?>>> errors = new HashMap<>();
        JavacTask task = task(files, new MemoryFiles(jdk, given), List.of("-source", "" + release), errors);
        int next = 0;
        try {
            for (CompilationUnitTree unit : task.parse()) {
                SourceFile file = files.get(next++);
                onFile.accept(file.path());
                reader.accept(new Parsed(file, unit, Trees.instance(task).getSourcePositions(),
                        errors.getOrDefault(file.path(), List.of())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Result compile(List<SourceFile> files, int release) {
        // Concatenation through StringBuilder is metered like any other call, and is quicker to link.
        List<String> options = new ArrayList<>(List.of("-g", "-parameters", "-Xlint:none", "-XDstringConcat=inline"));
        // For the JDK's own release the flag changes nothing, but makes javac index the JDK anew each time.
        if (Runtime.version().feature() != release) {
            options.addAll(List.of("--release", "" + release));
        }
        Map<String, List<Diagnostic<?>>> errors = new LinkedHashMap<>();
        MemoryFiles output = new MemoryFiles(jdk, given);
        if (!task(files, output, options, errors).call() && errors.isEmpty()) {
            throw new IllegalStateException("javac gave up without naming an error");
        }
        return new Result(output.written(), errors);
    }

    private JavacTask task(List<SourceFile> files, MemoryFiles manager, List<String> options,
            Map<String, List<Diagnostic<?>>> errors) {
        JavacTask task = (JavacTask) compiler.getTask(Writer.nullWriter(), manager, found -> collect(found, errors),
                Stream.concat(OPTIONS.stream(), options.stream()).toList(), null,
                files.stream().map(Source::new).toList());
        task.addTaskListener(new TaskListener() {
            @Override
            public void started(TaskEvent event) {
                if (event.getSourceFile() != null) {
                    onFile.accept(event.getSourceFile().getName());
                }
            }
        });
        return task;
    }

    private void collect(Diagnostic<? extends JavaFileObject> found, Map<String, List<Diagnostic<?>>> errors) {
        if (found.getKind() != Diagnostic.Kind.ERROR) {
            return;
        }
        if (!(found.getSource() instanceof Source source)) {
            throw new GraderFault("javac failed: " + found.getMessage(Locale.ROOT));
        }
        List<Diagnostic<?>> ofFile = errors.computeIfAbsent(source.file().path(), path -> new ArrayList<>());
        if (ofFile.size() < MAX_ERRORS_PER_FILE) {
            ofFile.add(found);
        }
    }
}
