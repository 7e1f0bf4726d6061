package needle.grader.supervisor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import needle.grader.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The second line of defence on its own: unguarded code, aimed at a folder and a listener that the test makes. */
class BubblewrapTest {
    @Test
    void aPlainProcessReachesWhatTheSandboxHides(@TempDir Path folder) throws Exception {
        assertEquals("read=true write=true connect=true environment=false",
                probe(new Sandbox.PlainProcess(), folder));
    }

    @Test
    void theSandboxHidesFilesAndTheNetwork(@TempDir Path folder) throws Exception {
        Sandbox sandbox = Sandbox.choose(Isolation.AUTO, Tools::absent);
        assertEquals("read=false write=false connect=false environment=false", probe(sandbox, folder));
    }

    private static String probe(Sandbox sandbox, Path folder) throws Exception {
        Path secret = Files.writeString(folder.resolve("secret"), "grades", StandardCharsets.UTF_8);
        Path shown = Files.createDirectory(folder.resolve("shown"));
        Path classes = Path.of(Probe.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            List<String> command =
                    List.of(WorkerCommand.trial().get(0), "-cp", classes.toString(), Probe.class.getName(),
                    secret.toString(), shown.resolve("new").toString(), Integer.toString(listener.getLocalPort()));
            Process process = WorkerCommand.withEmptyEnvironment(sandbox.wrap(command, List.of(classes, shown)))
                    .start();
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Tries each thing, and says which worked. */
    static final class Probe {
        private Probe() {
        }

        public static void main(String[] arguments) {
            System.out.print("read=" + works(() -> Files.readAllBytes(Path.of(arguments[0])))
                    + " write=" + works(() -> Files.createFile(Path.of(arguments[1])))
                    + " connect="
                            + works(() -> new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[2])))
                    + " environment=" + System.getenv().containsKey("PATH"));
        }

        private static boolean works(Callable<?> attempt) {
            try {
                return attempt.call() != null;
            } catch (Exception refused) {
                return false;
            }
        }
    }
}
