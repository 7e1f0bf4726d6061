package needle.grader.server;

import java.io.IOException;
import needle.grader.server.store.StoreLocation;

class SqliteCourseTest extends CourseContract {
    @Override
    StoreLocation newLocation() {
        return StoreLocation.Sqlite.inFolder(folder.resolve("data"));
    }

    @Override
    StoreLocation firstVersion() throws IOException {
        return new StoreLocation.Sqlite(unpack("needle.db", folder));
    }
}
