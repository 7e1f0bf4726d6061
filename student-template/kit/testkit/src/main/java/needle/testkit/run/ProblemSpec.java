package needle.testkit.run;

import java.io.Serializable;
import java.util.List;
import needle.testkit.guard.ForbiddenCall;

/**
 * What it takes to run one problem's tests. It says nothing of points or titles.
 *
 * @param className the class that the student writes
 * @param groups ids; each test has one of them as a tag
 */
public record ProblemSpec(String id, String className, List<String> publicSuites, List<String> hiddenSuites,
        List<String> groups, List<ForbiddenCall> forbidden) implements Serializable {
    public List<String> suites(Visibility visibility) {
        return visibility == Visibility.PUBLIC ? publicSuites : hiddenSuites;
    }
}
