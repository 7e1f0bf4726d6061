package needle.testkit.style;

import com.puppycrawl.tools.checkstyle.Checker;
import com.puppycrawl.tools.checkstyle.LocalizedMessage;
import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import com.puppycrawl.tools.checkstyle.api.AuditListener;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.SeverityLevel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import needle.judge.Language;
import needle.judge.Translated;
import needle.testkit.base.GraderFault;
import needle.testkit.base.Names;
import needle.testkit.base.SourceFile;

/**
 * Finds what {@code mvn checkstyle:check} counts: errors that no filter suppresses. Checkstyle's language is global,
 * so one thread at a time may use it.
 */
public final class StyleChecker {
    /** More findings than this in one file change neither the penalty nor what a student would read. */
    private static final int MAX_PER_FILE = 100;
    /** Some rules have Checkstyle report a file that it cannot parse, instead of stopping. */
    private static final Set<String> FAILURE_KEYS = Set.of("general.exception", "parse.exception");

    private final Checker checker = new Checker();
    private final List<AuditEvent> errors = new ArrayList<>();
    private final Path project;

    /** For rules that lie in the working directory. */
    public StyleChecker(String rulesXml) {
        this(rulesXml, Path.of(""));
    }

    /** Files that the rules name, such as a list of suppressions, are looked for in the project's folder. */
    public StyleChecker(String rulesXml, Path project) {
        this.project = project.toAbsolutePath();
        try {
            checker.setModuleClassLoader(Checker.class.getClassLoader());
            checker.configure(StyleRules.load(rulesXml, this.project));
        } catch (CheckstyleException e) {
            throw new GraderFault("The style rules cannot be loaded: " + e.getMessage(), e);
        }
        checker.addListener(new ErrorListener());
    }

    /** Rules see the file in {@code src/main/java}, under what its path has after those folders, or the whole path. */
    public List<Violation> check(SourceFile source) {
        errors.clear();
        // A filter may match the words of a message.
        LocalizedMessage.setLocale(Language.EN.locale());
        try (TemporaryProject copy = new TemporaryProject()) {
            checker.process(List.of(copy.add(source, project).toFile()));
        } catch (CheckstyleException unparsable) {
            return List.of(Violation.unchecked(source.path()));
        } catch (IOException e) {
            throw new GraderFault("Checkstyle needs to write to the temporary folder "
                    + System.getProperty("java.io.tmpdir") + ", but cannot: " + e, e);
        }
        if (errors.stream().anyMatch(error -> FAILURE_KEYS.contains(error.getViolation().getKey()))) {
            return List.of(Violation.unchecked(source.path()));
        }
        return errors.stream().sorted(Comparator.comparingInt(AuditEvent::getLine)).limit(MAX_PER_FILE)
                .map(error -> new Violation(source.path(), Math.max(1, error.getLine()), ruleOf(error),
                        wordingOf(error)))
                .toList();
    }

    /** Ends the JVM at once, but leaves no copy of a student's source in the temporary folder. */
    public static void haltCleanly() {
        try {
            TemporaryProject.deleteAllAndThen(() -> Runtime.getRuntime().halt(0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Translated wordingOf(AuditEvent error) {
        return Translated.of(language -> {
            LocalizedMessage.setLocale(language.locale());
            return error.getMessage();
        });
    }

    private static String ruleOf(AuditEvent error) {
        return Names.simple(error.getSourceName()).replaceFirst("Check$", "");
    }

    private final class ErrorListener implements AuditListener {
        @Override
        public void addError(AuditEvent event) {
            if (event.getSeverityLevel() == SeverityLevel.ERROR) {
                errors.add(event);
            }
        }

        @Override
        public void addException(AuditEvent event, Throwable thrown) {
        }

        @Override
        public void auditStarted(AuditEvent event) {
        }

        @Override
        public void auditFinished(AuditEvent event) {
        }

        @Override
        public void fileStarted(AuditEvent event) {
        }

        @Override
        public void fileFinished(AuditEvent event) {
        }
    }
}
