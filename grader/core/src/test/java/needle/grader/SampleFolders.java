package needle.grader;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Folders of sample submissions among the tests' resources. */
public final class SampleFolders {
    private SampleFolders() {
    }

    public static Path folder(Class<?> test, String name) {
        try {
            return Path.of(test.getResource(name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
