package needle.grader.base;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;

/** Which Java files need which, told by the names in their text. It can err only towards taking a file too many. */
public final class SourceMentions {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final Pattern COMMENT = Pattern.compile("(?ms)^\\s*(/\\*.*?\\*/|//[^\\n]*)");

    private SourceMentions() {
    }

    /** These paths, and those of all the files that they lead to. */
    public static Set<String> closure(Collection<String> paths, Map<String, String> textsByPath) {
        Set<String> needed = new LinkedHashSet<>(paths);
        for (Deque<String> waiting = new ArrayDeque<>(needed); !waiting.isEmpty();) {
            Set<String> words = wordsIn(textsByPath.get(waiting.remove()));
            textsByPath.keySet().stream().filter(path -> words.contains(FilenameUtils.getBaseName(path)))
                    .filter(needed::add).forEach(waiting::add);
        }
        return needed;
    }

    /** The words outside comments, those in string literals included: JUnit's annotations name methods so. */
    public static Set<String> wordsIn(String source) {
        return WORD.matcher(COMMENT.matcher(source).replaceAll("")).results().map(MatchResult::group)
                .collect(Collectors.toSet());
    }
}
