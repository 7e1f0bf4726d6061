package needle.grader.batch;

import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import needle.grader.base.InputException;
import org.apache.commons.codec.digest.DigestUtils;

/** One of {@code count} parts of a class, counted from 1. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,5})/(\\d{1,5})");

    public Shard {
        if (index < 1 || index > count) {
            throw invalid(index + "/" + count);
        }
    }

    public static Shard parse(String text) {
        Matcher parts = SYNTAX.matcher(text.strip());
        if (!parts.matches()) {
            throw invalid(text);
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Goes by the name alone, so that a late submission moves nobody else to another shard. */
    boolean holds(String submission) {
        return Math.floorMod(ByteBuffer.wrap(DigestUtils.sha256(submission)).getLong(), count) == index - 1;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }

    private static InputException invalid(String text) {
        return new InputException("'" + text + "' is not a shard. Write I/N with I from 1 to N, such as 1/4.");
    }
}
