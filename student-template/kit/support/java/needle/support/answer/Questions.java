package needle.support.answer;

import needle.search.Hashing;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;
import needle.support.input.Shapes;

/** The methods of the course. */
public final class Questions {
    /** The textbook example of Rabin-Karp: the window 67399 has the hash of 31415. */
    public static final Input DIGITS = Input.of("2359023141526739921", "31415").hashedBy(new Hashing('0', 10, 13));
    public static final Input MISSISSIPPI = Input.of("mississippi", "iss");

    private static final Input PATTERN = Input.ofPattern("abaab");
    private static final Input SEARCH = Input.of("abababa", "bab");
    private static final Input HASHED_SEARCH = SEARCH.hashedBy(Shapes.LARGE_PRIME);

    public static final Question INDEX_OF =
            new Question(Kind.MATCHES, "indexOf(%1$s, %2$s)", Definitions::firstMatch, SEARCH);
    public static final Question FIND_ALL =
            new Question(Kind.MATCHES, "findAll(%1$s, %2$s)", Definitions::matches, SEARCH);

    public static final Question HASHED_INDEX_OF =
            new Question(Kind.MATCHES, "indexOf(%1$s, %2$s, %4$s)", Definitions::firstMatch, HASHED_SEARCH);
    public static final Question HASHED_FIND_ALL =
            new Question(Kind.MATCHES, "findAll(%1$s, %2$s, %4$s)", Definitions::matches, HASHED_SEARCH);
    public static final Question WINDOW_HASHES =
            new Question(Kind.HASHES, "windowHashes(%1$s, %3$s, %4$s)", Definitions::windowHashes, DIGITS);
    public static final Question SPURIOUS_HITS =
            new Question(Kind.OTHER, "spuriousHits(%1$s, %2$s, %4$s)", Definitions::spuriousHits, DIGITS);

    public static final Question NEXT = new Question(Kind.BORDERS, "next(%2$s)", Definitions::next, PATTERN);
    public static final Question HORSPOOL_SHIFTS = new Question(Kind.SHIFT_TABLE, "shiftTable(%2$s)",
            input -> Definitions.distances(input.pattern().substring(0, input.m() - 1), input.m() - 1), PATTERN);
    public static final Question SUNDAY_SHIFTS = new Question(Kind.SHIFT_TABLE, "shiftTable(%2$s)",
            input -> Definitions.distances(input.pattern(), input.m()), PATTERN);
    public static final Question BAD_CHARACTERS = new Question(Kind.SHIFT_TABLE, "badCharacterTable(%2$s)",
            input -> Definitions.distances(input.pattern(), input.m() - 1), PATTERN);
    public static final Question SUFFIX_LENGTHS =
            new Question(Kind.OTHER, "suffixLengths(%2$s)", Definitions::suffixLengths, PATTERN);
    public static final Question GOOD_SUFFIX_SHIFTS =
            new Question(Kind.OTHER, "goodSuffixShifts(%2$s)", Definitions::goodSuffixShifts, PATTERN);

    public static final Question SUFFIX_ARRAY =
            new Question(Kind.SUFFIX_ORDER, "build(%1$s)", input -> input.suffixes().array(), Input.ofText("banana"));
    public static final Question LCP_ARRAY =
            new Question(Kind.OTHER, "build(%1$s, sa)", input -> input.suffixes().lcp(), Input.ofText("banana"));
    public static final Question NARROW =
            new Question(Kind.RANKS, "narrow(%1$s, sa, %2$s)", Definitions::narrowing, MISSISSIPPI);
    public static final Question SORTED_FIND_ALL =
            new Question(Kind.SORTED_MATCHES, "findAll(%1$s, sa, %2$s)", Definitions::matches, MISSISSIPPI);
    public static final Question RANGE =
            new Question(Kind.RANKS, "new LcpSearch(%1$s, sa, lcp).range(%2$s)", Definitions::range, MISSISSIPPI);
    public static final Question REPEATED_RANGE = new Question(Kind.RANKS,
            "s = new LcpSearch(%1$s, sa, lcp); s.range(\"ab\"); s.range(\"b\"); s.range(%2$s)",
            Definitions::range, MISSISSIPPI);
    public static final Question RANGE_BESIDE_ANOTHER = new Question(Kind.RANKS,
            "s = new LcpSearch(%1$s, sa, lcp); new LcpSearch(\"abbab\", sa2, lcp2); s.range(%2$s)",
            Definitions::range, MISSISSIPPI);
    public static final Question REPEATED_FIND_ALL = new Question(Kind.SORTED_MATCHES,
            "findAll(%1$s, sa, \"a\"); findAll(%1$s, sa, \"b\"); findAll(%1$s, sa, %2$s)",
            Definitions::matches, MISSISSIPPI);

    private Questions() {
    }
}
