package needle.grader.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import needle.grader.compile.MemoryFiles.Source;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;

/** The JDK's compiler, for Java 17, with no annotation processing and nothing but the given types to link to. */
final class Javac {
    private static final int RELEASE = 17;

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final JdkFiles jdk = new JdkFiles(compiler);
    private final List<ClassFile> given;
    private final Consumer<String> onFile;

    /** Either the classes, or the errors. */
    record Result(List<ClassFile> classes, List<CompileError> errors) {
    }

    Javac(List<ClassFile> given, Consumer<String> onFile) {
        this.given = given;
        this.onFile = onFile;
    }

    List<Outline> outline(List<SourceFile> files) {
        if (files.isEmpty()) {
            return List.of();
        }
        List<CompileError> errors = new ArrayList<>();
        List<Outline> outlines = new ArrayList<>();
        // Every file's syntax errors are needed, however many an earlier file has.
        List<String> options = List.of("-proc:none", "-source", "" + RELEASE, "-Xmaxerrs", "" + Integer.MAX_VALUE);
        try {
            for (CompilationUnitTree unit : task(files, new MemoryFiles(jdk, given), options, errors).parse()) {
                SourceFile file = files.get(outlines.size());
                onFile.accept(file.path());
                outlines.add(Nesting.isTooDeep(unit) ? Outline.tooComplex(file) : Outline.of(file, unit,
                        errors.stream().filter(error -> error.place().file().equals(file.path())).toList()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return outlines;
    }

    Result compile(List<SourceFile> files) {
        if (files.isEmpty()) {
            return new Result(List.of(), List.of());
        }
        // Concatenation through StringBuilder is metered like any other call, and is quicker to link.
        List<String> options = new ArrayList<>(
                List.of("-proc:none", "-g", "-parameters", "-Xlint:none", "-XDstringConcat=inline"));
        // On JDK 17 itself the flag changes nothing, but makes javac index the JDK anew each time.
        if (Runtime.version().feature() != RELEASE) {
            options.addAll(List.of("--release", "" + RELEASE));
        }
        List<CompileError> errors = new ArrayList<>();
        MemoryFiles output = new MemoryFiles(jdk, given);
        if (!task(files, output, options, errors).call() && errors.isEmpty()) {
            throw new IllegalStateException("javac gave up without naming an error");
        }
        return new Result(output.written(), errors);
    }

    private JavacTask task(List<SourceFile> files, MemoryFiles manager, List<String> options,
            List<CompileError> errors) {
        JavacTask task = (JavacTask) compiler.getTask(Writer.nullWriter(), manager, found -> collect(found, errors),
                options, null, files.stream().map(Source::new).toList());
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

    private void collect(Diagnostic<? extends JavaFileObject> found, List<CompileError> errors) {
        if (found.getKind() != Diagnostic.Kind.ERROR) {
            return;
        }
        if (!(found.getSource() instanceof Source source)) {
            throw new GraderFault("javac failed: " + found.getMessage(Locale.ROOT));
        }
        int count = errors.size();
        boolean enough = count >= CompileError.MAX_SHOWN
                && errors.subList(count - CompileError.MAX_SHOWN, count).stream()
                        .allMatch(error -> error.place().file().equals(source.file().path()));
        if (!enough) {
            errors.add(CompileError.of(source.file(), found));
        }
    }
}
