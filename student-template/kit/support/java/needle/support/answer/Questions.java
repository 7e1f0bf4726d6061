package needle.support.answer;

import needle.support.input.Input;

/** The methods of all problems. A public suite that names this class brings every definition into its handout. */
public final class Questions {
    public static final Input DIGITS = RabinKarpQuestions.DIGITS;
    public static final Input MISSISSIPPI = Ranges.MISSISSIPPI;
    public static final Question INDEX_OF = SearchQuestions.INDEX_OF;
    public static final Question FIND_ALL = SearchQuestions.FIND_ALL;
    public static final Question HASHED_INDEX_OF = RabinKarpQuestions.INDEX_OF;
    public static final Question HASHED_FIND_ALL = RabinKarpQuestions.FIND_ALL;
    public static final Question WINDOW_HASHES = RabinKarpQuestions.WINDOW_HASHES;
    public static final Question SPURIOUS_HITS = RabinKarpQuestions.SPURIOUS_HITS;
    public static final Question NEXT = KmpQuestions.NEXT;
    public static final Question HORSPOOL_SHIFTS = HorspoolQuestions.SHIFT_TABLE;
    public static final Question SUNDAY_SHIFTS = SundayQuestions.SHIFT_TABLE;
    public static final Question BAD_CHARACTERS = BoyerMooreQuestions.BAD_CHARACTERS;
    public static final Question SUFFIX_LENGTHS = BoyerMooreQuestions.SUFFIX_LENGTHS;
    public static final Question GOOD_SUFFIX_SHIFTS = BoyerMooreQuestions.GOOD_SUFFIX_SHIFTS;
    public static final Question SUFFIX_ARRAY = SuffixArrayQuestions.BUILD;
    public static final Question LCP_ARRAY = LcpArrayQuestions.BUILD;
    public static final Question NARROW = SuffixSearchQuestions.NARROW;
    public static final Question SORTED_FIND_ALL = SuffixSearchQuestions.FIND_ALL;
    public static final Question RANGE = LcpSearchQuestions.RANGE;
    public static final Question REPEATED_RANGE = LcpSearchQuestions.REPEATED_RANGE;
    public static final Question RANGE_BESIDE_ANOTHER = LcpSearchQuestions.RANGE_BESIDE_ANOTHER;
    public static final Question REPEATED_FIND_ALL = SuffixSearchQuestions.REPEATED_FIND_ALL;

    private Questions() {
    }
}
