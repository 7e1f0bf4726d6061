package needle.grader.handout;

import java.util.regex.Pattern;
import needle.grader.course.Problem;
import needle.judge.Language;
import org.apache.commons.lang3.StringUtils;

/**
 * Where a handout keeps its documents in one format. {@code README.md} and {@code index.html}, the two files that
 * a student opens first, are in the chosen language.
 */
record DocumentPaths(Language chosen, Format format) {
    private static final Pattern GUIDE_LINK = Pattern.compile(
            "(?<=]\\()(?:\\.\\./\\.\\./student-template/)?(README[.a-z]*\\.md)(?=\\))");

    /** A document is handed out in both. */
    enum Format { MARKDOWN, HTML }

    /** The guide's name in the template. */
    static String guideSource(Language language) {
        return language == Language.EN ? "README.md" : "README." + language + ".md";
    }

    static String link(String fromPath, String toPath) {
        return "../".repeat(StringUtils.countMatches(fromPath, '/')) + toPath;
    }

    String guide(Language language) {
        if (format == Format.HTML) {
            return "statements/guide." + language + extension();
        }
        return language == chosen ? "README.md" : "README." + language + extension();
    }

    String index(Language language) {
        boolean frontPage = format == Format.HTML && language == chosen;
        return frontPage ? "index.html" : "statements/index." + language + extension();
    }

    String statement(Problem problem, Language language) {
        return "statements/" + language + "/" + problem.id() + extension();
    }

    /** Turns links to the template's guide into links to the handout's, from the document at {@code path}. */
    String relink(String markdown, String path) {
        return GUIDE_LINK.matcher(markdown).replaceAll(match -> {
            for (Language language : Language.values()) {
                if (guideSource(language).equals(match.group(1))) {
                    return link(path, guide(language));
                }
            }
            return match.group();
        });
    }

    private String extension() {
        return format == Format.HTML ? ".html" : ".md";
    }
}
