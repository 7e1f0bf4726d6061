package needle.testkit.home;

import org.junit.jupiter.api.MethodOrderer;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Turns the metering on. It is done here and not in a settings file, which a student's own could shadow. */
public final class HomeActivation implements LauncherSessionListener {
    /** For JUnit's service loader. */
    public HomeActivation() {
    }

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        HomeSetup.current().ifPresent(setup -> {
            System.setProperty("junit.jupiter.extensions.autodetection.enabled", "true");
            // The grader's order, which matters to code that keeps state in static fields.
            System.setProperty(MethodOrderer.DEFAULT_ORDER_PROPERTY_NAME, MethodOrderer.MethodName.class.getName());
            // An IDE may not pass on the pom's choice.
            System.getProperties().putIfAbsent("needle.lang", setup.language().toString());
        });
    }
}
