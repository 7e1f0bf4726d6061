package needle.grader.compile;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;

/**
 * A fixed limit on the depth of a syntax tree. javac and Checkstyle recurse over it, and the depth at which their
 * stack runs out changes as the JIT compiles them, so without a limit one file could get two scores.
 */
final class Nesting extends TreeScanner<Boolean, Integer> {
    /** A worker's stack holds several times as much. */
    static final int MAX_DEPTH = 1000;

    private Nesting() {
    }

    static boolean isTooDeep(Tree tree) {
        return new Nesting().scan(tree, 0);
    }

    @Override
    public Boolean scan(Tree tree, Integer depth) {
        return tree != null && (depth > MAX_DEPTH || Boolean.TRUE.equals(tree.accept(this, depth + 1)));
    }

    @Override
    public Boolean reduce(Boolean first, Boolean second) {
        return Boolean.TRUE.equals(first) || Boolean.TRUE.equals(second);
    }
}
