package needle.grader.worker;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import needle.grader.protocol.Request;
import needle.testkit.run.ProblemRun;

/** A worker's entry point. Its real standard input and output are the channel, which nothing else may touch. */
public final class WorkerMain {
    private WorkerMain() {
    }

    public static void main(String[] arguments) throws InterruptedException {
        SupervisorConnection supervisor = new SupervisorConnection();
        System.setIn(InputStream.nullInputStream());
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        Locale.setDefault(ProblemRun.LOCALE);
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> supervisor.quit(thrown));
        supervisor.listen();
        Pipeline pipeline = new Pipeline((Request.Setup) supervisor.next(), supervisor);
        while (true) {
            Request request = supervisor.next();
            if (request instanceof Request.Plan plan) {
                pipeline.plan(plan);
            } else if (request instanceof Request.Measure measure) {
                pipeline.measure(measure);
            } else if (request instanceof Request.Example example) {
                pipeline.showExample(example);
            } else if (request instanceof Request.Comparison comparison) {
                pipeline.compare(comparison);
            } else {
                pipeline.process((Request.Job) request);
            }
        }
    }
}
