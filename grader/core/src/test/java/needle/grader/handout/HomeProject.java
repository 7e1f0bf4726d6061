package needle.grader.handout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import needle.grader.Graders;
import needle.grader.Program;
import needle.grader.course.Assignment;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A handout on a student's machine, built and tested as an IDE would. */
final class HomeProject {
    /** What may have compiled a student's classes, each with its default options. */
    enum Compiler { JAVAC, ECLIPSE }

    private final Path folder;
    private int solutions;

    HomeProject(Path folder, Assignment assignment) throws IOException {
        this.folder = folder;
        Handout.of(Graders.COURSE, assignment, Graders.runner()).writeFolder(folder);
        compileTests();
    }

    Path file(String path) {
        return folder.resolve(path);
    }

    void compileTests() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d",
                file("built").toString(), "-cp", file(Handout.JAR) + File.pathSeparator + libraries()));
        try (Stream<Path> files = Files.walk(file("src"))) {
            files.map(Path::toString).filter(path -> path.endsWith(".java")).forEach(arguments::add);
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
    }

    /** Compiles this text as the problem's class, beside the other problems' references. Returns the output folder. */
    Path compile(Problem problem, String source, Compiler compiler) throws IOException {
        Path out = Files.createDirectories(file("solution-" + solutions++));
        Path file = Files.writeString(out.resolve(Path.of(problem.source()).getFileName()), source);
        String[] arguments = {"-proc:none", "-nowarn", "-g", "-encoding", "UTF-8", "-source", "17", "-target", "17",
            "-d", out.toString(), "-sourcepath", Graders.COURSE.kit().referenceSources().toString(), file.toString()};
        if (compiler == Compiler.JAVAC) {
            assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        } else {
            StringWriter said = new StringWriter();
            assertTrue(BatchCompiler.compile(arguments, new PrintWriter(said), new PrintWriter(said), null),
                    said::toString);
        }
        return out;
    }

    Program.Result test(Path jdk, List<String> options, String suite, List<Path> compiled) throws Exception {
        List<Object> command = new ArrayList<>(List.of(jdk.resolve("bin/java"), "-ea", "-Xmx256m", "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
        command.addAll(options);
        Path launcher = Path.of(BareLauncher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        command.addAll(List.of("-cp", launcher + File.pathSeparator + libraries(), BareLauncher.class.getName(),
                StringUtils.joinWith(File.pathSeparator, file("built"), file("src/test/resources"),
                        file(Handout.JAR)), suite));
        command.addAll(compiled);
        return Program.in(folder).run(command.toArray()).succeeded();
    }

    /** The first line of each test's result, by the name of its method. */
    static Map<String, String> verdicts(Program.Result run, Path compiled) {
        return run.out().lines().filter(line -> line.startsWith(BareLauncher.MARK + compiled + "\t"))
                .map(line -> line.split("\t"))
                .collect(Collectors.toMap(cells -> cells[2], cells -> cells[3], (first, next) -> first, TreeMap::new));
    }

    /** What the pom would fetch. */
    private static String libraries() throws IOException {
        try (Stream<Path> jars = Files.list(Kit.workerJars())) {
            return jars.filter(jar -> jar.getFileName().toString().matches("(?!needle-).*\\.jar")).map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }
}
