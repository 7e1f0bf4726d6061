package needle.grader;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import needle.grader.cli.Needle;

/** One run of the command line inside the test's JVM. */
public record Cli(int exitCode, String out, String err) {
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int exitCode = Needle.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Cli(exitCode, out.toString(), err.toString());
    }
}
