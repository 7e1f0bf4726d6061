package needle.grader.server.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import needle.grader.base.InputException;
import org.apache.commons.io.FileUtils;
import org.jdbi.v3.core.JdbiException;

/** A place for a SQLite store that is deleted after one use. */
public final class ScratchStore {
    /** What is done with it. */
    public interface Work {
        void run(StoreLocation.Sqlite scratch) throws IOException, SQLException;
    }

    private ScratchStore() {
    }

    /** The complaint begins the message if the disk or the database fails. */
    public static void use(Path parent, String complaint, Work work) {
        try {
            Path scratch = Files.createTempDirectory(parent, ".needle-scratch");
            try {
                work.run(StoreLocation.Sqlite.inFolder(scratch));
            } finally {
                FileUtils.deleteQuietly(scratch.toFile());
            }
        } catch (IOException | SQLException | JdbiException e) {
            throw new InputException(complaint + Database.causeOf(e), e);
        }
    }
}
