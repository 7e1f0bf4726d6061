package needle.support.answer;

import java.util.ArrayList;
import java.util.List;
import needle.search.Range;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/** The methods of the search in a suffix array. */
public final class SuffixSearchQuestions {
    public static final Question NARROW =
            new Question(Kind.RANKS, "narrow(%1$s, sa, %2$s)", SuffixSearchQuestions::narrowing, Ranges.MISSISSIPPI);
    public static final Question FIND_ALL = findAll("findAll(%1$s, sa, %2$s)");
    public static final Question REPEATED_FIND_ALL =
            findAll("findAll(%1$s, sa, \"a\"); findAll(%1$s, sa, \"b\"); findAll(%1$s, sa, %2$s)");

    private SuffixSearchQuestions() {
    }

    public static List<Range> narrowing(Input input) {
        List<Range> ranges = new ArrayList<>();
        for (int length = 1; length <= input.m(); length++) {
            ranges.add(Ranges.range(input, length));
        }
        return ranges;
    }

    private static Question findAll(String template) {
        return new Question(Kind.SORTED_MATCHES, template, SearchQuestions::matches, Ranges.MISSISSIPPI);
    }
}
