package needle.testkit.home;

import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;

/** Keeps JUnit's usual engine from running the public tests unmetered, since {@link PublicTestEngine} runs them. */
public final class PublicTestFilter implements PostDiscoveryFilter {
    /** For JUnit's service loader. */
    public PublicTestFilter() {
    }

    @Override
    public FilterResult apply(TestDescriptor test) {
        return FilterResult.includedIf(test.getUniqueId().getEngineId().filter(PublicTestEngine.ID::equals).isPresent()
                || PublicTest.of(test.getSource()).isEmpty());
    }
}
