package needle.grader.server;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.Program;
import needle.grader.Tools;
import needle.grader.server.store.StoreLocation;
import org.apache.commons.io.FileUtils;

/** A throwaway PostgreSQL on loopback. It is stopped and deleted on closing, or else when the JVM ends. */
public final class PostgresCluster implements AutoCloseable {
    private static final String NOBODY = "65534";

    private final Path folder;
    private final int port = Ports.free();
    private final Thread cleanup = new Thread(this::delete);
    private int databases;

    public PostgresCluster() {
        try {
            folder = Files.createTempDirectory("needle-postgres");
            Runtime.getRuntime().addShutdownHook(cleanup);
            if (isRoot()) {
                Files.setAttribute(folder, "unix:uid", Integer.parseInt(NOBODY));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        run("initdb", "-D", "data", "-U", "needle", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
                .succeeded();
        start();
    }

    /** A new, empty one. */
    public StoreLocation.Postgres newDatabase() {
        String name = "course" + ++databases;
        try (Connection connection = DriverManager.getConnection(url("postgres"));
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return new StoreLocation.Postgres(url(name));
    }

    /** As after a crash: nothing is shut down in order. */
    public void restart() {
        run("pg_ctl", "stop", "-D", "data", "-m", "immediate").succeeded();
        start();
    }

    public ProcessHandle process() {
        try {
            return ProcessHandle.of(Long.parseLong(Files.readAllLines(folder.resolve("data/postmaster.pid")).get(0)))
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(cleanup);
        delete();
    }

    private void delete() {
        run("pg_ctl", "stop", "-D", "data", "-m", "immediate");
        FileUtils.deleteQuietly(folder.toFile());
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=needle";
    }

    private void start() {
        run("pg_ctl", "start", "-D", "data", "-l", "log", "-t", "600", "-o",
                "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=''").succeeded();
    }

    /** PostgreSQL refuses to run as root. */
    private Program.Result run(String tool, String... arguments) {
        List<Object> command = new ArrayList<>(
                isRoot() ? List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups") : List.of());
        command.add(find(tool));
        command.addAll(List.of(arguments));
        try {
            return Program.in(folder).run(command.toArray());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Debian keeps these off the PATH. */
    private static Path find(String tool) {
        File[] versions = new File("/usr/lib/postgresql").listFiles();
        return Stream.ofNullable(versions).flatMap(Stream::of).map(version -> version.toPath().resolve("bin/" + tool))
                .filter(Files::isExecutable).max(Comparator.naturalOrder()).orElseGet(() -> Tools.require(tool));
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }
}
