package needle.grader.server.rules;

import java.util.Locale;

/** How far grading has come. */
public enum UploadState {
    QUEUED, RUNNING, DONE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
