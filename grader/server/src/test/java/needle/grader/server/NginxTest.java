package needle.grader.server;

import static needle.grader.server.SampleUploads.RIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import needle.grader.Program;
import needle.grader.Tools;
import needle.grader.course.Kit;
import needle.grader.server.people.Enrolment;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.store.StoreLocation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recipe as it is shipped, with only its ports and its files' places changed. */
@Tag("long")
class NginxTest {
    @TempDir
    Path folder;

    @Test
    void theJudgeWorksUnderTlsAndASubPath() throws Exception {
        int port = Ports.free();
        String url = "https://127.0.0.1:" + port + "/needle";
        try (TestJudge judge = new TestJudge(StoreLocation.Sqlite.inFolder(folder.resolve("data")), url, null);
                Browser browser = new Browser(folder)) {
            judge.assign();
            Process nginx = startNginx(judge, port);
            try {
                Enrolment.Invitation invitation = judge.enrolment().newLink("first");
                browser.open(invitation.link(PublicUrl.parse(url)));
                browser.type("password", "long enough");
                browser.follow("Save and sign in");
                assertTrue(browser.driver().manage().getCookieNamed("needle_session").isSecure());
                browser.open(url);
                browser.follow("Week");
                // With the second file this is more than nginx takes by default.
                browser.type("file", Files.write(folder.resolve("NaiveSearch.java"), RIGHT.get(0).content()) + "\n"
                        + Files.write(folder.resolve("scan.png"), new byte[3 << 20]));
                browser.follow("Submit");
                assertEquals(url + "/submissions/1", browser.driver().getCurrentUrl());
                assertTrue(browser.text().contains("Your place in the queue: 1"));
                browser.mark();
                judge.gradeAll();
                browser.awaitText("accepted");
                assertTrue(browser.isMarked(), "the page was reloaded");
                assertEquals(List.of(), browser.errors());
                String log = Files.readString(folder.resolve("access.log"));
                assertTrue(log.contains("/needle/submissions/1") && !log.contains(invitation.secret()), log);
            } finally {
                nginx.destroy();
                nginx.waitFor();
            }
        }
    }

    @Test
    void aSlowUploadIsStampedWhenItReachesNginx() throws Exception {
        int port = Ports.free();
        try (TestJudge judge = new TestJudge(StoreLocation.Sqlite.inFolder(folder.resolve("data")),
                "https://127.0.0.1:" + port + "/needle", null)) {
            judge.assign("timezone: UTC", "due: 2027-03-01 12:00:04");
            Process nginx = startNginx(judge, port);
            try (SlowUpload upload = new SlowUpload(connect(port), "/needle/api/v1/assignments/week/submissions",
                    judge.secret(CredentialKind.TOKEN, "first"), RIGHT.get(0))) {
                Await.until("nginx to pass the beginning on", () -> judge.arrivals() == 1);
                judge.pass(Duration.ofSeconds(8));
                assertEquals(202, upload.finish());
            } finally {
                nginx.destroy();
                nginx.waitFor();
            }
        }
    }

    /** Trusts the certificate that {@link #startNginx} made. */
    private Socket connect(int port) throws Exception {
        KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
        trusted.load(null);
        try (InputStream pem = Files.newInputStream(folder.resolve("needle.pem"))) {
            trusted.setCertificateEntry("nginx", CertificateFactory.getInstance("X.509").generateCertificate(pem));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return tls.getSocketFactory().createSocket(InetAddress.getLoopbackAddress(), port);
    }

    private Process startNginx(TestJudge judge, int port) throws Exception {
        Path debian = Path.of("/usr/sbin/nginx");
        Path program = Files.isExecutable(debian) ? debian : Tools.require("nginx");
        Program.in(folder).run(Tools.require("openssl"), "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj",
                "/CN=127.0.0.1", "-days", 1, "-keyout", "needle.key", "-out", "needle.pem").succeeded();
        String recipe = Files.readString(Kit.installed().home().resolve("recipes/judge/nginx.conf"))
                .replace("listen 443", "listen 127.0.0.1:" + port)
                .replace("listen 80", "listen 127.0.0.1:" + Ports.free())
                .replace("http://127.0.0.1:8080", judge.address()).replaceAll("/etc/ssl/\\w+/", "");
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(use -> use + "_temp_path " + use + ";").collect(Collectors.joining());
        // As a single process it keeps the test's user, who alone can enter this folder.
        Files.writeString(folder.resolve("nginx.conf"), "daemon off; master_process off; pid nginx.pid; user "
                + System.getProperty("user.name") + " "
                + Files.readAttributes(folder, PosixFileAttributes.class).group()
                + "; events {} http { access_log access.log; " + temporary + "\n" + recipe + "}");
        Path log = folder.resolve("nginx.log");
        Process nginx = new ProcessBuilder(program.toString(), "-p", folder + "/", "-c", "nginx.conf", "-e", "stderr")
                .redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Await.until("nginx to start", () -> Files.exists(folder.resolve("nginx.pid")) || !nginx.isAlive());
        assertTrue(nginx.isAlive(), Files.readString(log));
        return nginx;
    }
}
