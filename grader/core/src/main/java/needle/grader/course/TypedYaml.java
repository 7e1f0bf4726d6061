package needle.grader.course;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns an assignment file as it was typed into the YAML that was meant. Every line keeps its number. */
final class TypedYaml {
    private static final Pattern INDENT = Pattern.compile("(?m)^ +(?=[^\\s#])");
    private static final Pattern FREE_TEXT = Pattern.compile("(?i)( *(title|seed))\\h*[:：]\\h*(.*?)\\h*");
    private static final Pattern PLAIN_TITLE = Pattern.compile("(?im)^( *title *: +)([^\\s\"'|>&!\\[{].*#.*)$");
    /** "Lab #3" and "Lab # 3" are titles. A comment's sign is followed by a space, or set off by several. */
    private static final Pattern COMMENT = Pattern.compile("(^|\\h)#(\\h+(?![\\h\\d])|$)|(\\h{2,}|\\t)#");
    private static final Pattern YAML_TEXT =
            Pattern.compile("|#\\h.*|(\"([^\"\\\\]|\\\\.)*+\"?|'([^']|'')*+'?|[|>][-+\\d]*)(\\h+#.*)?");

    private TypedYaml() {
    }

    /** The one change to a file that is valid as it stands: YAML would cut its title at a number sign. */
    static String withWholeTitle(String text) {
        return PLAIN_TITLE.matcher(text).replaceFirst(title -> Matcher.quoteReplacement(wholeTitle(title)));
    }

    private static String wholeTitle(MatchResult line) {
        String title = withoutComment(line.group(2));
        return title.matches(".*(^|\\h)#.*") ? line.group(1) + quoted(title) : line.group();
    }

    static String mended(String text) {
        // Among lines indented with spaces, a tab stands for one step of theirs.
        String tab = " ".repeat(INDENT.matcher(text).results().mapToInt(each -> each.group().length()).min().orElse(2));
        return text.lines().map(line -> mendedLine(line, tab)).collect(Collectors.joining("\n"));
    }

    private static String mendedLine(String typed, String tab) {
        String rest = typed.replaceFirst("^\\h+", "");
        String indent = typed.substring(0, typed.length() - rest.length());
        String line = indent.replace("\t", tab).replace("\u3000", "  ").replaceAll("\\h", " ") + rest;
        Matcher free = FREE_TEXT.matcher(line);
        if (free.matches()) {
            return free.group(1) + ": " + freeText(free.group(2), free.group(3));
        }
        return line.replaceAll("\\h", " ").replace('：', ':').replaceAll("[，、]", ",")
                .replaceAll("[［【]", "[").replaceAll("[］】]", "]").replace('｛', '{').replace('｝', '}')
                .replaceFirst("^( *)(?:[–—•] *|-(?=\\p{L}))", "$1- ")
                .replaceAll("(?<=[\\p{L} ]):(?=\\S)", ": ")
                // Between braces a decimal comma would end the entry.
                .replaceAll("(: +\\d+),(\\d{1,2})(?= *[,}\\]])", "$1.$2");
    }

    private static String freeText(String key, String value) {
        if (YAML_TEXT.matcher(value).matches()) {
            return value;
        }
        // A seed ends where YAML ends it, so that mending another line cannot change the hidden inputs.
        String text = key.equalsIgnoreCase("title") ? withoutComment(value) : value.replaceFirst("(^|\\h+)#.*", "");
        return text.matches("[\\p{L}\\d][^:#\\t]*") ? text : quoted(text);
    }

    private static String withoutComment(String value) {
        return COMMENT.split(value, 2)[0].strip();
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
