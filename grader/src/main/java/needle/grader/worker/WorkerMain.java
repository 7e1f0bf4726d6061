package needle.grader.worker;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** A worker's entry point. Its real standard input and output are the channel, which nothing else may touch. */
public final class WorkerMain {
    private WorkerMain() {
    }

    public static void main(String[] arguments) throws InterruptedException {
        Uplink uplink = new Uplink();
        System.setIn(InputStream.nullInputStream());
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        Locale.setDefault(Locale.US);
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> uplink.quit(thrown));
        uplink.listen();
        Pipeline pipeline = new Pipeline((Request.Setup) uplink.next(), uplink);
        while (true) {
            pipeline.process((Request.Job) uplink.next());
        }
    }
}
