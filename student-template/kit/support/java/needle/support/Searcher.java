package needle.support;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import needle.support.answer.RabinKarpQuestions;
import needle.support.answer.SearchQuestions;
import needle.support.input.Arguments;
import needle.support.input.Cases;
import needle.support.input.Shape;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import needle.support.work.ReadingRule;

/**
 * The two search methods of a class, which are held to the same rules.
 *
 * @param completion adds to a text and a pattern whatever else these methods take
 */
public record Searcher(Subject indexOf, Subject findAll, UnaryOperator<Cases> completion) {
    public static Searcher of(BiFunction<CharSequence, String, Object> indexOf,
            BiFunction<CharSequence, String, Object> findAll) {
        return new Searcher(Subject.of(SearchQuestions.INDEX_OF, call -> indexOf.apply(call.text(), call.pattern())),
                Subject.of(SearchQuestions.FIND_ALL, call -> findAll.apply(call.text(), call.pattern())),
                cases -> cases);
    }

    /** Cases that bring no hashing of their own get a prime modulus that is large enough. */
    public static Searcher hashed(Function<Arguments, Object> indexOf, Function<Arguments, Object> findAll) {
        return new Searcher(Subject.of(RabinKarpQuestions.INDEX_OF, indexOf),
                Subject.of(RabinKarpQuestions.FIND_ALL, findAll),
                cases -> cases.inputs().get(0).hashing() == null ? cases.hashedBy(Shapes.MEDIUM_PRIME) : cases);
    }

    public void isRightOn(Cases cases) {
        findAll.isRightOn(completion.apply(cases));
        indexOf.isRightOn(completion.apply(cases));
    }

    public void isRoughlyRightOn(Cases cases) {
        findAll.isRoughlyRightOn(completion.apply(cases));
        indexOf.isRoughlyRightOn(completion.apply(cases));
    }

    public void staysWithin(Budget budget, String hint, Shape... shapes) {
        findAll.staysWithin(budget, hint, shapes);
        indexOf.staysWithin(budget, hint, shapes);
    }

    public void follows(ReadingRule rule, Shape... shapes) {
        findAll.follows(rule, shapes);
        indexOf.follows(rule, shapes);
    }
}
