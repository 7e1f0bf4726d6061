package needle.grader.server.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import needle.grader.base.InputException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Jdbi;

/** An open store. */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 8;
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final StoreLocation location;
    private final HikariDataSource pool;
    private final Jdbi jdbi;
    /** Lines this process's writers up in order. Left to SQLite, they would sleep and retry. */
    private final Lock writing = new ReentrantLock(true);

    private Database(StoreLocation location) {
        HikariConfig config = new HikariConfig();
        config.setDataSource(location.connections());
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(PATIENCE.toMillis());
        this.location = location;
        this.pool = new HikariDataSource(config);
        this.jdbi = Jdbi.create(pool);
    }

    /** Creates the store if there is none. */
    public static Database open(StoreLocation location) {
        try {
            Schema.prepare(location);
            return new Database(location);
        } catch (IOException | SQLException | FlywayException e) {
            throw new InputException("The store " + location + " cannot be opened: " + causeOf(e), e);
        }
    }

    /** Each statement sees what was committed before it. Do not call this from within another use of the store. */
    public <T> T read(Function<Tables, T> work) {
        return jdbi.withHandle(handle -> work.apply(new Tables(new Sql(handle))));
    }

    /** As {@link #read}, but all statements see the same moment. */
    public <T> T snapshot(Function<Tables, T> work) {
        return transaction(location.beginSnapshot(), work);
    }

    /** All or nothing, with no other writer at work, and on disk when this returns. */
    public <T> T write(Function<Tables, T> work) {
        writing.lock();
        try {
            return transaction(location.beginWriting(), work);
        } finally {
            writing.unlock();
        }
    }

    /** As {@link #write}, with no value. */
    public void change(Consumer<Tables> work) {
        write(tables -> {
            work.accept(tables);
            return null;
        });
    }

    public DataSource dataSource() {
        return pool;
    }

    public StoreLocation location() {
        return location;
    }

    @Override
    public void close() {
        pool.close();
    }

    /** Whether this is the store's trouble, and not that of the code that used it. */
    public static boolean isOutage(Throwable error) {
        return ExceptionUtils.indexOfType(error, SQLException.class) >= 0;
    }

    public static boolean isDiskFull(Throwable error) {
        return ExceptionUtils.getThrowableList(error).stream().map(each -> String.valueOf(each.getMessage()))
                .anyMatch(message -> message.contains("SQLITE_FULL") || message.contains("No space left on device"));
    }

    /** The innermost message. The outer ones quote statements with their values. */
    public static String causeOf(Throwable error) {
        Throwable cause = ExceptionUtils.getRootCause(error);
        if (cause instanceof AccessDeniedException) {
            return "permission denied for " + cause.getMessage();
        } else if (cause instanceof FileAlreadyExistsException) {
            return cause.getMessage() + " is in the way";
        } else if (cause instanceof UnknownHostException) {
            return "there is no host " + cause.getMessage();
        }
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString()).lines().findFirst().orElse("");
    }

    /**
     * Spelt out in SQL. On a full disk SQLite rolls back by itself, which leaves its driver's own idea of the
     * transaction wrong for as long as the connection lives.
     */
    private <T> T transaction(String begin, Function<Tables, T> work) {
        return jdbi.withHandle(handle -> {
            Sql sql = new Sql(handle);
            try {
                sql.run(begin);
                T value = work.apply(new Tables(sql));
                sql.run("commit");
                return value;
            } catch (RuntimeException | Error failure) {
                try {
                    sql.run("rollback");
                } catch (RuntimeException alreadyOver) {
                    failure.addSuppressed(alreadyOver);
                }
                throw failure;
            }
        });
    }
}
