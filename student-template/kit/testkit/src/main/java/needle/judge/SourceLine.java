package needle.judge;

import java.io.Serializable;

/** A place in the student's code. Lines count from 1. */
public record SourceLine(String file, int line) implements Serializable {
    @Override
    public String toString() {
        return file + ":" + line;
    }
}
