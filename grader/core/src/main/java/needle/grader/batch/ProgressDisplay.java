package needle.grader.batch;

import java.io.Console;
import java.io.PrintWriter;
import java.io.Writer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;

/** A bar with the time left. It is drawn on a terminal only, and erased at the end. */
final class ProgressDisplay implements ProgressBarConsumer {
    private static final int WIDTH = 72;

    private final PrintWriter screen;

    private ProgressDisplay(PrintWriter screen) {
        this.screen = screen;
    }

    static ProgressBar start(int total) {
        return start(total, isTerminal(System.console()) && total > 0
                ? System.console().writer() : new PrintWriter(Writer.nullWriter()));
    }

    static ProgressBar start(int total, PrintWriter screen) {
        return new ProgressBarBuilder().setTaskName("Grading").setInitialMax(total).setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(500).continuousUpdate().setConsumer(new ProgressDisplay(screen)).build();
    }

    /** JDK 22 to 24 have a console even for a pipe, and a method that tells. */
    private static boolean isTerminal(Console console) {
        try {
            return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    @Override
    public int getMaxRenderedLength() {
        return WIDTH;
    }

    @Override
    public void accept(String bar) {
        screen.print("\r" + bar);
        screen.flush();
    }

    @Override
    public void close() {
        accept(" ".repeat(WIDTH) + "\r");
    }
}
