package needle.grader.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import needle.grader.base.InputException;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.store.StoreLocation;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that say where the judge keeps everything. */
final class StoreOptions {
    @Option(names = "--data", paramLabel = "DIR", scope = ScopeType.INHERIT,
            description = "The judge's folder (default: needle-data).")
    private Path folder;

    @Option(names = "--database", paramLabel = "JDBC_URL", scope = ScopeType.INHERIT,
            description = "Keep everything in PostgreSQL instead: jdbc:postgresql://HOST/NAME?user=USER.")
    private String url;

    /** Also sends the judge's log to stderr. */
    StoreLocation location(PrintWriter err) {
        JudgeLog.sendTo(err::println);
        if (folder != null && url != null) {
            throw new InputException("Give --data or --database, not both.");
        }
        return url != null ? new StoreLocation.Postgres(url)
                : StoreLocation.Sqlite.inFolder(folder == null ? Path.of("needle-data") : folder);
    }
}
