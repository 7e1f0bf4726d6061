package needle.grader.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;
import org.apache.commons.lang3.ClassUtils;

/** The files that javac sees: the JDK, the given types as its whole class path, and output that stays in memory. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final List<ClassFile> given;
    private final List<ClassFile> written = new ArrayList<>();

    MemoryFiles(JavaFileManager jdk, List<ClassFile> given) {
        super(jdk);
        this.given = given;
    }

    List<ClassFile> written() {
        return written;
    }

    @Override
    public Iterable<JavaFileObject> list(Location location, String packageName, Set<Kind> kinds, boolean recurse)
            throws IOException {
        if (location != StandardLocation.CLASS_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        return given.stream()
                .filter(type -> kinds.contains(Kind.CLASS)
                        && ClassUtils.getPackageName(type.name()).equals(packageName))
                .<JavaFileObject>map(GivenClass::new)
                .toList();
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof GivenClass type ? type.compiled.name() : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(Location location, String name, Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///Output.class"), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        written.add(new ClassFile(name, ((Source) sibling).file.path(), toByteArray()));
                    }
                };
            }
        };
    }

    /** A student's file. Its name need not match its class: course sites rename files. */
    static final class Source extends SimpleJavaFileObject {
        private final SourceFile file;

        Source(SourceFile file) {
            super(URI.create("memory:///Source.java"), Kind.SOURCE);
            this.file = file;
        }

        SourceFile file() {
            return file;
        }

        @Override
        public String getName() {
            return file.path();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return file.text();
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind wanted) {
            return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }

    private static final class GivenClass extends SimpleJavaFileObject {
        private final ClassFile compiled;

        GivenClass(ClassFile compiled) {
            super(URI.create("memory:///" + compiled.name().replace('.', '/') + ".class"), Kind.CLASS);
            this.compiled = compiled;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(compiled.bytes());
        }
    }
}
