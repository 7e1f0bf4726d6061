package needle.grader.style;

import com.puppycrawl.tools.checkstyle.Checker;
import com.puppycrawl.tools.checkstyle.ConfigurationLoader;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.FileSetCheck;
import com.puppycrawl.tools.checkstyle.api.FileText;
import java.io.File;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import needle.grader.base.GraderFault;
import needle.grader.intake.SourceFile;
import needle.judge.Language;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.Strings;
import org.xml.sax.InputSource;

/** Checks sources in memory. Checkstyle's language is global, so a JVM can have checkers of one language only. */
public final class StyleChecker {
    /** More findings than this in one file change neither the penalty nor what a student would read. */
    private static final int MAX_PER_FILE = 100;

    private final List<FileSetCheck> checks = new ArrayList<>();
    private final Language language;

    public StyleChecker(String rulesXml, Language language) {
        this.language = language;
        // A Checker reads only from disk, so it just sets up the checks, and they are then run directly.
        Checker checker = new Checker() {
            @Override
            public void addFileSetCheck(FileSetCheck check) {
                checks.add(check);
            }
        };
        try {
            checker.setModuleClassLoader(Checker.class.getClassLoader());
            checker.configure(ConfigurationLoader.loadConfiguration(new InputSource(new StringReader(rulesXml)),
                    property -> "needle.lang".equals(property) ? language.toString() : null,
                    ConfigurationLoader.IgnoredModulesOptions.OMIT));
        } catch (CheckstyleException e) {
            throw new GraderFault("The style rules cannot be loaded: " + e.getMessage(), e);
        }
    }

    public List<Violation> check(SourceFile source) {
        File name = new File("Source.java");
        FileText text = new FileText(name, source.text().lines().toList());
        List<Violation> found = new ArrayList<>();
        try {
            for (FileSetCheck check : checks) {
                check.process(name, text).stream().limit(MAX_PER_FILE).forEach(each -> found.add(new Violation(
                        source.path(), each.getLineNo(), ruleOf(each.getSourceName()), each.getViolation())));
            }
        } catch (CheckstyleException unparsable) {
            return List.of(Violation.unchecked(source.path(), language));
        }
        return found.stream().sorted(Comparator.comparingInt(Violation::line)).limit(MAX_PER_FILE).toList();
    }

    private static String ruleOf(String checkClass) {
        return Strings.CS.removeEnd(ClassUtils.getShortClassName(checkClass), "Check");
    }
}
