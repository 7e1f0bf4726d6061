package needle.support.answer;

import needle.support.answer.Question.Kind;

/** The query of the search with the LCP array, alone and after other calls. */
public final class LcpSearchQuestions {
    public static final Question RANGE = range("new LcpSearch(%1$s, sa, lcp).range(%2$s)");
    public static final Question REPEATED_RANGE =
            range("s = new LcpSearch(%1$s, sa, lcp); s.range(\"ab\"); s.range(\"b\"); s.range(%2$s)");
    public static final Question RANGE_BESIDE_ANOTHER =
            range("s = new LcpSearch(%1$s, sa, lcp); new LcpSearch(\"abbab\", sa2, lcp2); s.range(%2$s)");

    private LcpSearchQuestions() {
    }

    private static Question range(String template) {
        return new Question(Kind.RANKS, template, Ranges::range, Ranges.MISSISSIPPI);
    }
}
