package needle.grader.report;

import java.util.List;
import java.util.stream.Collectors;

/** Shortens text whose length a student decides. */
final class Excerpt {
    private static final int LINE_LENGTH = 100;

    private Excerpt() {
    }

    /** At most that many chars, with an ellipsis in place of the rest. */
    static String start(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(limit - 2)) ? limit - 2 : limit - 1;
        return text.substring(0, end) + "…";
    }

    /** The first lines of a program's output, and how many more there are. */
    static String output(String output, int lineLimit, Phrases words) {
        List<String> lines = output.lines().toList();
        String shown = lines.stream().limit(lineLimit).map(line -> start(line, LINE_LENGTH))
                .collect(Collectors.joining("\n"));
        return lines.size() <= lineLimit ? shown : shown + "\n" + words.say("more.lines", lines.size() - lineLimit);
    }
}
