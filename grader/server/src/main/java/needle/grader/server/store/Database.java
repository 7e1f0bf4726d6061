package needle.grader.server.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.sql.DataSource;
import needle.grader.base.InputException;
import org.apache.commons.lang3.ThreadUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Jdbi;

/** An open store. */
public final class Database implements AutoCloseable {
    private static final int READERS = 7;
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    /** Without a limit, a network that fails silently would hold a connection, and the write lock, for ever. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(60);
    private static final Duration LONGEST_PING = Duration.ofSeconds(5);

    private final StoreLocation location;
    private final HikariDataSource readers;
    /** A connection apart, so that whoever holds the write lock never waits for readers. */
    private final HikariDataSource writer;
    private final Jdbi reading;
    private final Jdbi writing;
    /** Lines this process's writers up in order. Left to SQLite, they would sleep and retry. */
    private final Lock writeLock = new ReentrantLock(true);

    private Database(StoreLocation location) {
        this.location = location;
        readers = pool(location, READERS);
        writer = pool(location, 1);
        reading = Jdbi.create(readers);
        writing = Jdbi.create(writer);
    }

    private static HikariDataSource pool(StoreLocation location, int size) {
        HikariConfig config = new HikariConfig();
        config.setDataSource(location.connections(LONGEST_SILENCE));
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(PATIENCE.toMillis());
        return new HikariDataSource(config);
    }

    /** Whether there is a store at this place. Asking creates nothing. */
    public static boolean exists(StoreLocation location) {
        try {
            return location instanceof StoreLocation.Sqlite sqlite ? !Files.notExists(sqlite.file())
                    : Schema.versionOf(location) > 0;
        } catch (SQLException e) {
            throw cannotOpen(location, e);
        }
    }

    /** Whether opening the store will bring it up to date, after which an older Needle cannot. */
    public static boolean isOld(StoreLocation location) {
        try {
            return exists(location) && Schema.versionOf(location) < Schema.VERSION;
        } catch (SQLException e) {
            // Opening it names the cause better.
            return false;
        }
    }

    /** Creates the store if there is none. */
    public static Database open(StoreLocation location) {
        try {
            Schema.prepare(location);
            return new Database(location);
        } catch (IOException | SQLException | FlywayException | HikariPool.PoolInitializationException e) {
            throw cannotOpen(location, e);
        }
    }

    /** Each statement sees what was committed before it. Do not call this from within another use of the store. */
    public <T> T read(Function<Tables, T> work) {
        return reading.withHandle(handle -> work.apply(new Tables(new Sql(handle))));
    }

    /** As {@link #read}, but all statements see the same moment. */
    public <T> T snapshot(Function<Tables, T> work) {
        return transaction(reading, location.beginSnapshot(), work, value -> true);
    }

    /** All or nothing, with no other writer at work, and on disk when this returns. Receipts wait, so be brief. */
    public <T> T write(Function<Tables, T> work) {
        return writeIf(work, value -> true);
    }

    /** As {@link #write}, but all is undone unless the value is one to keep. */
    public <T> T writeIf(Function<Tables, T> work, Predicate<T> keep) {
        writeLock.lock();
        try {
            return transaction(writing, location.beginWriting(), work, keep);
        } finally {
            writeLock.unlock();
        }
    }

    /** One of a long run of writes. It then rests for as long, since another process's writers only poll. */
    public void changeAndRest(Consumer<Tables> work) {
        long started = write(tables -> {
            long now = System.nanoTime();
            work.accept(tables);
            return now;
        });
        ThreadUtils.sleepQuietly(Duration.ofNanos(System.nanoTime() - started));
    }

    /** Throws unless the database answers. It takes a connection of its own, and so waits for no other work. */
    public void ping() {
        Jdbi.create(location.connections(LONGEST_PING))
                .useHandle(handle -> new Sql(handle).number("select count(*) from setting"));
    }

    /** As {@link #write}, with no value. */
    public void change(Consumer<Tables> work) {
        write(tables -> {
            work.accept(tables);
            return null;
        });
    }

    public DataSource dataSource() {
        return readers;
    }

    public StoreLocation location() {
        return location;
    }

    @Override
    public void close() {
        readers.close();
        writer.close();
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
    private static <T> T transaction(Jdbi jdbi, String begin, Function<Tables, T> work, Predicate<T> keep) {
        return jdbi.withHandle(handle -> {
            Sql sql = new Sql(handle);
            try {
                sql.run(begin);
                T value = work.apply(new Tables(sql));
                sql.run(keep.test(value) ? "commit" : "rollback");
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

    private static InputException cannotOpen(StoreLocation location, Exception cause) {
        return new InputException("The store " + location + " cannot be opened: " + causeOf(cause), cause);
    }
}
