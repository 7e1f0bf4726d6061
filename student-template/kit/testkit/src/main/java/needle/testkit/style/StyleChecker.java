package needle.testkit.style;

import com.puppycrawl.tools.checkstyle.Checker;
import com.puppycrawl.tools.checkstyle.ConfigurationLoader;
import com.puppycrawl.tools.checkstyle.LocalizedMessage;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.FileSetCheck;
import com.puppycrawl.tools.checkstyle.api.FileText;
import java.io.File;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import needle.judge.Language;
import needle.judge.Translated;
import needle.testkit.base.GraderFault;
import needle.testkit.base.Names;
import needle.testkit.base.SourceFile;
import org.xml.sax.InputSource;

/** Checks sources in memory. Checkstyle's language is global, so one thread at a time may use it. */
public final class StyleChecker {
    /** More findings than this in one file change neither the penalty nor what a student would read. */
    private static final int MAX_PER_FILE = 100;

    private final List<FileSetCheck> checks = new ArrayList<>();

    public StyleChecker(String rulesXml) {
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
                    property -> "needle.lang".equals(property) ? Language.EN.toString() : null,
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
                        source.path(), each.getLineNo(), ruleOf(each.getSourceName()), wordingOf(each))));
            }
        } catch (CheckstyleException unparsable) {
            return List.of(Violation.unchecked(source.path()));
        }
        return found.stream().sorted(Comparator.comparingInt(Violation::line)).limit(MAX_PER_FILE).toList();
    }

    private static Translated wordingOf(com.puppycrawl.tools.checkstyle.api.Violation finding) {
        return Translated.of(language -> {
            LocalizedMessage.setLocale(language.locale());
            return finding.getViolation();
        });
    }

    private static String ruleOf(String checkClass) {
        return Names.simple(checkClass).replaceFirst("Check$", "");
    }
}
