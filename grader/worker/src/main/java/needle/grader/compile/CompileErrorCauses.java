package needle.grader.compile;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import needle.testkit.base.SourceFile;
import org.apache.commons.lang3.StringUtils;

/** Names what is really behind a file's compile errors, where javac tells only of the symptoms. */
final class CompileErrorCauses {
    /** Each is an error wherever it stands in code. */
    private enum Stray {
        CONFLICT_MARKER("(?m)^(<{7}|={7}|>{7})(?![<=>])"),
        MARKDOWN_FENCE("```"),
        TYPOGRAPHIC_QUOTE("[‘’‚“”„«»]"),
        FULL_WIDTH_SIGN("[！-／：-＠［-＾｛-～、。《》【】]"),
        TYPOGRAPHIC_DASH("[–—−]"),
        HTML_ENTITY("&(lt|gt|amp|quot|nbsp);(?=[\\w&= ])"),
        LINE_NUMBERS("\\A\\h*+\\d++[\\s.:|]"),
        SECOND_PACKAGE("(?s)\\A(?>.*?\\bpackage\\b).*?\\bpackage\\b");

        private final Pattern pattern;

        Stray(String pattern) {
            this.pattern = Pattern.compile(pattern);
        }
    }

    private static final Pattern NEWER_SYNTAX_CODE = Pattern.compile("compiler\\.err\\.(feature\\.not\\.supported"
            + "|preview\\.feature|underscore\\.as\\.identifier|call\\.must\\.be\\.first).*");
    /** What an older javac takes for a plain syntax error, with the release that allows it. */
    private static final Map<Pattern, Integer> NEWER_SYNTAX = Map.of(
            Pattern.compile("\\b(instanceof|case)\\s++[A-Z][\\w.<>?]{0,80}+\\s*+\\("), 21,
            Pattern.compile("\\bimport\\s++module\\s++\\w"), 25);
    private static final Pattern METHOD_HEAD = Pattern.compile("\\s*+(static\\s++)?void\\s++main\\s*+\\(.*");

    private CompileErrorCauses() {
    }

    /**
     * The errors to show for one file.
     *
     * @param compiled the text that javac was given, which has the file's lines but not always its positions
     */
    static List<CompileError> explain(SourceFile file, String compiled, List<Diagnostic<?>> errors, int release) {
        String code = BareCode.of(compiled).text();
        for (Stray stray : Stray.values()) {
            Matcher found = stray.pattern.matcher(code);
            if (found.find()) {
                int line = 1 + StringUtils.countMatches(code.substring(0, found.end() - 1), '\n');
                String cause = stray.name().toLowerCase(Locale.ROOT).replace('_', '-');
                return List.of(CompileError.withCause(file, line, cause, found.group()));
            }
        }
        int line = lineOf(errors.get(0));
        if (isNewerSyntax(errors.get(0), code.lines().skip(line - 1).findFirst().orElse(""), code, release)) {
            return List.of(CompileError.withCause(file, line, "newer-syntax", release));
        }
        return errors.stream().limit(CompileError.MAX_SHOWN).map(error -> NewerApi.behind(error, code, release)
                .map(api -> CompileError.withCause(file, lineOf(error), "newer-api", api.name(), api.since(), release))
                .orElseGet(() -> CompileError.of(file, error))).toList();
    }

    private static boolean isNewerSyntax(Diagnostic<?> error, String line, String code, int release) {
        boolean compactFile = error.getCode().equals("compiler.err.expected4") && METHOD_HEAD.matcher(line).matches()
                && StringUtils.countMatches(code, '{') == StringUtils.countMatches(code, '}');
        return NEWER_SYNTAX_CODE.matcher(error.getCode()).matches() || compactFile || NEWER_SYNTAX.entrySet().stream()
                .anyMatch(syntax -> release < syntax.getValue() && syntax.getKey().matcher(line).find());
    }

    private static int lineOf(Diagnostic<?> error) {
        return (int) Math.max(1, error.getLineNumber());
    }
}
