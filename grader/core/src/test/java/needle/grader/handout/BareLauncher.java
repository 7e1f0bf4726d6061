package needle.grader.handout;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Starts JUnit as an IDE does: by class name, with no settings and no build tool. It takes the tests' class path, a
 * suite and any number of folders of compiled solutions, and runs each in a loader of its own.
 */
final class BareLauncher {
    static final String MARK = "result\t";

    private BareLauncher() {
    }

    public static void main(String[] arguments) throws IOException {
        for (String solution : List.of(arguments).subList(2, arguments.length)) {
            List<URL> classPath = new ArrayList<>();
            for (String entry : (solution + File.pathSeparator + arguments[0]).split(File.pathSeparator)) {
                classPath.add(Path.of(entry).toUri().toURL());
            }
            try (URLClassLoader loader = new URLClassLoader(classPath.toArray(URL[]::new))) {
                Thread.currentThread().setContextClassLoader(loader);
                run(arguments[1], solution);
            }
        }
    }

    private static void run(String suite, String solution) {
        LauncherFactory.create().execute(
                LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectClass(suite)).build(),
                new TestExecutionListener() {
                    @Override
                    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                        if (test.getSource().orElse(null) instanceof MethodSource method) {
                            String said = result.getThrowable().map(Throwable::toString).orElse("accepted");
                            System.out.println(MARK + solution + "\t" + method.getMethodName() + "\t"
                                    + said.lines().findFirst().orElseThrow());
                        }
                    }
                });
    }
}
