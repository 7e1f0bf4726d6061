package needle.testkit.guard;

import static needle.grader.Graders.grade;
import static needle.grader.Graders.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;

import needle.grader.Sources;
import needle.judge.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the public tests compile against at home must be graded as it is. */
class LinkingTest {
    private static final String FIND_ALL =
            "public static java.util.List<Integer> findAll(CharSequence t, String p) { return Real.findAll(t, p); }";
    private static final String BODY = " { return Real.indexOf(t, p); }";
    private static final String INDEX_OF = "public static int indexOf(CharSequence t, String p)" + BODY;

    @ParameterizedTest
    @ValueSource(strings = {"public class NaiveSearch extends Base { } class Base { ALL FIRST }",
        "public class NaiveSearch extends Mid { FIRST } class Mid extends Base { } abstract class Base { ALL }",
        "public interface NaiveSearch { ALL FIRST class Inner { } }", "public enum NaiveSearch { ; ALL FIRST }",
        "public record NaiveSearch() { ALL FIRST }",
        "public class NaiveSearch { ALL public static Integer indexOf(CharSequence t, String p) BODY }",
        "public class NaiveSearch { ALL public static int indexOf(CharSequence t, String p, int... from) BODY }",
        "public class NaiveSearch { ALL public static <T> T indexOf(CharSequence t, String p) {"
                + " return (T) (Object) Real.indexOf(t, p); } }",
        "public class NaiveSearch { ALL public static int indexOf(Object t, Object p) { return -7; }"
                + " public static int indexOf(CharSequence t, Comparable<String> p) {"
                + " return Real.indexOf(t, (String) p); } }"})
    void aSearcherLinks(String declaration) {
        assertEquals(Verdict.ACCEPTED, verdictOf("naive", "NaiveSearch", declaration));
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "public class NaiveSearch { ALL public static long indexOf(CharSequence t, String p) BODY }",
        "public class NaiveSearch { ALL public int indexOf(CharSequence t, String p) BODY }",
        "public class NaiveSearch { ALL public static int indexOf(String t, String p) BODY }"})
    void whatWouldNotCompileAtHomeIsMissing(String declaration) {
        assertEquals(Verdict.MISSING, verdictOf("naive", "NaiveSearch", declaration));
    }

    @ParameterizedTest
    @CsvSource({"public, ACCEPTED", "public abstract, MISSING"})
    void anIndexLinksThroughItsSuperclass(String modifiers, Verdict verdict) {
        assertEquals(verdict, verdictOf("lcp-search", "LcpSearch", modifiers + """
                 class LcpSearch extends Real {
                    public LcpSearch(CharSequence text, int[] order, int... lcp) { super(text, order, lcp); }
                }"""));
    }

    @Test
    void aStaticMethodServesAsAnInstanceMethod() {
        // One index for all objects is wrong, but that is for the tests to find.
        assertEquals(Verdict.WRONG_ANSWER, verdictOf("lcp-search", "LcpSearch", """
                public class LcpSearch {
                    static Real index;
                    public LcpSearch(CharSequence text, int[] order, int[] lcp) { index = new Real(text, order, lcp); }
                    public static Range range(String pattern) { return index.range(pattern); }
                }"""));
    }

    private static Verdict verdictOf(String id, String className, String declaration) {
        Sources sources = Sources.reference();
        sources.with(Sources.pathOf("Real"),
                sources.text(className).replace(className, "Real").replace("public final class", "public class")
                        .replace("public Range", "public final Range"));
        sources.with(Sources.pathOf(className), "package needle.search; "
                + declaration.replace("ALL", FIND_ALL).replace("FIRST", INDEX_OF).replace("BODY", BODY));
        return problem(grade(sources, id), id).verdict();
    }
}
