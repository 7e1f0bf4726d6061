package needle.testkit.style;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import needle.testkit.base.SourceFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules that an instructor may write, and what {@code mvn checkstyle:check} counts under them. */
class StyleCheckerTest {
    private static final String SOURCE = """
            package needle.search;
            public class Kmp {
                void One() { }
                @SuppressWarnings("checkstyle:MethodName") void Two() { }
                // CHECKSTYLE:OFF
                void Three() { }
                // CHECKSTYLE:ON
            }""";

    @TempDir
    private Path project;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        |  | 3 4 6
        | <module name='SuppressionCommentFilter'/> | 3 4
        <module name='SuppressWithPlainTextCommentFilter'/> | | 3 4
        <module name='SuppressWarningsFilter'/> | <module name='SuppressWarningsHolder'/> | 3 6
        <module name='SuppressionFilter'><property name='file' value='quiet.xml'/></module> | | 4 6
        <module name='SuppressionFilter'><property name='file' value='${config_loc}/quiet.xml'/></module> | | 4 6
        <property name='severity' value='warning'/> | | ~~
        <property name='fileExtensions' value='xml'/> | | ~~
        <module name='BeforeExecutionExclusionFileFilter'><property name='fileNamePattern' value='Kmp'/></module>||~~
        <module name='NewlineAtEndOfFile'/> | | 1 3 4 6
        | <module name='OuterTypeFilename'/><module name='PackageDeclaration'/> | 3 4 6
        | <module name='MatchXpath'><property name='query' value='//CLASS_DEF'/></module> | 2 3 4 6
        """)
    void countsWhatMavenCounts(String inChecker, String inTreeWalker, String lines) throws IOException {
        Files.writeString(project.resolve("quiet.xml"), """
                <!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "">
                <suppressions><suppress files="main.java.needle.search.Kmp" checks="." lines="3"/></suppressions>""");
        assertEquals(lines, checker(inChecker, inTreeWalker).check(new SourceFile("needle/search/Kmp.java", SOURCE))
                .stream().map(found -> Integer.toString(found.line())).collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<property name='haltOnException' value='false'/>"})
    void aFileThatDoesNotParseIsNotNearlyClean(String inChecker) {
        assertEquals(List.of(Violation.unchecked("../Kmp.java")),
                checker(inChecker, "").check(new SourceFile("../Kmp.java", "class {")));
    }

    private StyleChecker checker(String inChecker, String inTreeWalker) {
        return new StyleChecker("""
                <!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "">
                <module name="Checker">%s<module name="TreeWalker"><module name="MethodName"/>%s</module></module>
                """.formatted(Objects.toString(inChecker, ""), Objects.toString(inTreeWalker, "")), project);
    }
}
