package needle.grader.supervisor;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import needle.grader.course.Kit;

/** How a worker JVM is started: with the supervisor's JDK, and with the worker's own jars as its whole class path. */
final class WorkerCommand {
    private static final String MAIN_CLASS = "needle.grader.worker.WorkerMain";
    private static final String CLASS_ARCHIVE = "classes.jsa";
    private static final List<String> JVM_OPTIONS = List.of(
            "-Xms256m", "-Xmx256m", "-Xmn48m", "-Xss32m", "-XX:+UseSerialGC", "-XX:MetaspaceSize=96m",
            // Each submission's classes are new to the JIT, and gone before its second tier would pay off.
            "-XX:TieredStopAtLevel=1", "-XX:Tier3BackEdgeThreshold=8000", "-XX:Tier0BackedgeNotifyFreqLog=9",
            // Only Linux knows the option that follows.
            "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages",
            // No files are left behind, and nothing but results is written to standard output.
            "-XX:-UsePerfData", "-XX:+SuppressFatalErrorMessage", "-XX:-CreateCoredumpOnCrash", "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            // An exception keeps its message and line after the JIT has compiled the code that throws it.
            "-XX:-OmitStackTraceInFastThrow", "-Dfile.encoding=UTF-8", "-Djava.awt.headless=true");
    /** Windows cannot start a JVM without it. */
    private static final Set<String> KEPT_VARIABLES = Set.of("SystemRoot", "SYSTEMROOT");

    private WorkerCommand() {
    }

    static ProcessBuilder worker(Sandbox sandbox, Kit kit) {
        Path jars = Kit.workerJars();
        List<String> command = new ArrayList<>(List.of(java()));
        command.addAll(JVM_OPTIONS);
        command.add("-Djava.io.tmpdir="
                + (sandbox instanceof Bubblewrap ? Bubblewrap.TEMPORARY_FOLDER : System.getProperty("java.io.tmpdir")));
        // ./needle leaves an archive of ready-parsed classes here, having named a file in which to list them.
        if (Files.exists(jars.resolve(CLASS_ARCHIVE))) {
            command.add("-XX:SharedArchiveFile=" + jars.resolve(CLASS_ARCHIVE));
        }
        Optional.ofNullable(System.getProperty("needle.classList"))
                .ifPresent(list -> command.add("-XX:DumpLoadedClassList=" + list));
        command.addAll(List.of("-cp", jars + File.separator + "*", MAIN_CLASS));
        List<Path> readable = List.of(jars, kit.suiteClasses(), kit.referenceClasses(), kit.template(),
                kit.testLibraries());
        return withEmptyEnvironment(sandbox.wrap(command, readable));
    }

    /** The least that shows that this JDK starts. */
    static List<String> trial() {
        return List.of(java(), "-Xint", "-Xmx16m", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-version");
    }

    static ProcessBuilder withEmptyEnvironment(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().retainAll(KEPT_VARIABLES);
        // The kit's path may have any characters in it.
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder;
    }

    private static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }
}
