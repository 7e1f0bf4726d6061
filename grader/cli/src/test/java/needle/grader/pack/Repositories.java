package needle.grader.pack;

import java.io.IOException;
import java.nio.file.Path;
import needle.grader.Program;
import needle.grader.Tools;

/** Local git repositories to clone from. */
final class Repositories {
    private Repositories() {
    }

    /** Commits a folder's files, but for the ignored ones, to a new bare repository, and returns its URL. */
    static String of(Path files, Path repository) throws IOException, InterruptedException {
        Path git = Tools.require("git");
        Program.in(files).run(git, "init", "--quiet", "--bare", repository).succeeded();
        Program inside = Program.in(files).with("GIT_DIR", repository).with("GIT_WORK_TREE", files);
        inside.run(git, "add", "--all").succeeded();
        // Maintenance would go on in the background, while the repository is cloned or deleted.
        inside.run(git, "-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgSign=false",
                "-c", "maintenance.auto=false", "-c", "gc.auto=0",
                "commit", "--quiet", "--message", "Submit").succeeded();
        return "file://" + repository;
    }
}
