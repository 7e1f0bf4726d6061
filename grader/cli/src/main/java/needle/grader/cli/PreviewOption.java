package needle.grader.cli;

import needle.grader.server.scores.Caller;
import needle.grader.server.scores.Changes;
import needle.grader.server.store.CourseStore;
import picocli.CommandLine.Option;

/** The option of every command that can move a score. */
final class PreviewOption {
    private static final String ACTOR = "needle admin";

    @Option(names = "--preview", description = "Only print what would change.")
    private boolean preview;

    boolean isOn() {
        return preview;
    }

    Changes changes(CourseStore store) {
        return new Changes(store, preview ? Caller.previewing(ACTOR) : Caller.deciding(ACTOR));
    }
}
