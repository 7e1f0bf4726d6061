package needle.grader.server.store;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import needle.grader.score.Points;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;

/** Statements on one connection. Times, points and enums are bound as the schema keeps them. */
public record Sql(Handle handle) {

    /** Makes a value of the present row. */
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    public <T> List<T> list(RowReader<T> reader, String query, Object... arguments) {
        return handle.select(query, stored(arguments)).map((row, context) -> reader.read(row)).list();
    }

    public <T> Optional<T> first(RowReader<T> reader, String query, Object... arguments) {
        return list(reader, query, arguments).stream().filter(Objects::nonNull).findFirst();
    }

    /** The first column of the first row; 0 if there is no row or it is null. */
    public long number(String query, Object... arguments) {
        return first(row -> row.getLong(1), query, arguments).orElse(0L);
    }

    /** Returns how many rows it touched. */
    public int update(String statement, Object... arguments) {
        return handle.execute(statement, stored(arguments));
    }

    /** One statement for each of the things, all in one exchange with the database. */
    <T> void batch(String statement, Collection<T> things, Function<T, Object[]> arguments) {
        if (things.isEmpty()) {
            return;
        }
        try (PreparedStatement batch = handle.getConnection().prepareStatement(statement)) {
            for (T thing : things) {
                Object[] values = stored(arguments.apply(thing));
                for (int i = 0; i < values.length; i++) {
                    batch.setObject(i + 1, values[i]);
                }
                batch.addBatch();
            }
            batch.executeBatch();
        } catch (SQLException e) {
            throw new ConnectionException(e);
        }
    }

    /** Ids as the list that follows {@code in}. */
    static String listOf(Collection<Long> ids) {
        return ids.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }

    /** Returns the new row's id. */
    long insert(String statement, Object... arguments) {
        return number(statement + " returning id", arguments);
    }

    void run(String statements) {
        try (Statement statement = handle.getConnection().createStatement()) {
            statement.execute(statements);
        } catch (SQLException e) {
            throw new ConnectionException(e);
        }
    }

    static Instant instant(ResultSet row, String column) throws SQLException {
        return Instant.ofEpochMilli(row.getLong(column));
    }

    static BigDecimal points(ResultSet row, String column) throws SQLException {
        return Points.tidy(BigDecimal.valueOf(row.getLong(column), 2));
    }

    static Long nullable(ResultSet row, String column) throws SQLException {
        long value = row.getLong(column);
        return row.wasNull() ? null : value;
    }

    private static Object[] stored(Object[] arguments) {
        return Arrays.stream(arguments).map(Sql::stored).toArray();
    }

    private static Object stored(Object value) {
        if (value instanceof Instant time) {
            return time.toEpochMilli();
        } else if (value instanceof BigDecimal points) {
            return points.movePointRight(2).longValueExact();
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        // PostgreSQL's text cannot hold a NUL.
        return value instanceof String text ? text.replace('\0', '\uFFFD') : value;
    }
}
