package needle.grader.cli;

import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.concurrent.Callable;
import needle.grader.base.InputException;
import needle.grader.server.RunningJudge;
import needle.grader.server.people.SignOnProvider;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.store.StoreLocation;
import needle.grader.supervisor.Isolation;
import needle.grader.supervisor.Sandbox;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code needle serve}. */
@Command(name = "serve", description = "Run the online judge.", footerHeading = "%nExamples:%n", footer = {
    "  needle serve",
    "  needle serve --url https://example.edu/needle --data /var/lib/needle"})
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Spec
    private CommandSpec spec;

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on (default: 8080; 0 for any).")
    private int port = 8080;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on (default: 127.0.0.1).")
    private String host = "127.0.0.1";

    @Option(names = "--url", paramLabel = "PUBLIC_URL",
            description = "The address that people use, which may have a path (default: the one it listens on).")
    private String url;

    @Option(names = "--allow-no-bubblewrap", description = "Listen beyond loopback even without bubblewrap.")
    private boolean allowNoBubblewrap;

    @Option(names = "--oidc-issuer", paramLabel = "URL", description = "Offer single sign-on by this OpenID provider.")
    private String issuer;

    @Option(names = "--oidc-client", paramLabel = "ID",
            description = "Needle's client id there. Its secret, if it has one, is read from NEEDLE_OIDC_SECRET.")
    private String client;

    @Option(names = "--oidc-trust-emails", description = "Take every email that the provider gives as verified.")
    private boolean trustEmails;

    @Mixin
    private CourseOption course;

    @Mixin
    private NodeOptions node;

    @Mixin
    private StoreOptions store;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        StoreLocation location = store.location(err);
        if (port < 0 || port > LAST_PORT) {
            throw new InputException("--port must be from 0 to " + LAST_PORT + ".");
        } else if ((issuer == null) != (client == null) || "".equals(client) || trustEmails && issuer == null) {
            throw new InputException("Single sign-on needs both --oidc-issuer and --oidc-client.");
        }
        RunningJudge.Serving serving = new RunningJudge.Serving(address(), port,
                url == null ? null : PublicUrl.parse(url), issuer == null ? null : new SignOnProvider(issuer, client,
                        StringUtils.stripToNull(System.getenv("NEEDLE_OIDC_SECRET")), trustEmails));
        int jobs = node.jobs(0);
        Sandbox sandbox = jobs == 0 ? null : node.sandbox(err);
        if (sandbox != null && sandbox.isolation() != Isolation.BUBBLEWRAP && !allowNoBubblewrap) {
            if (!serving.host().isLoopbackAddress()) {
                throw new InputException("Without bubblewrap only the guard stands between students' code and the "
                        + "judge's data. Install bubblewrap, or listen on " + host + " anyway with "
                        + "--allow-no-bubblewrap.");
            } else if (url != null) {
                err.println("needle: install bubblewrap before you let students in through " + url + ".");
            }
        }
        return NodeOptions.runUntilStopped(judge -> judge.serve(course.open(), location, sandbox, jobs,
                serving, spec.commandLine().getOut()::println));
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new InputException("--host " + host + " is not an address of this machine.", e);
        }
    }
}
