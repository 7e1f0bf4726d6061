package needle.grader.handout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.grader.course.Assignment;

/** Turns the template's pom, which compiles the test kit from its sources, into a handout's, which has it as a jar. */
final class HandoutPom {
    private static final Pattern LANGUAGE = Pattern.compile("(<needle\\.lang>)[^<]*");
    private static final Pattern TEMPLATE_ONLY =
            Pattern.compile("(?s) *<!-- Template only.*?<!-- End of template only -->\\n");
    private static final Pattern HANDOUT_ONLY = Pattern.compile("(?s) *<!-- Handout only[^\\n]*\\n(.*?) *-->\\n");

    private HandoutPom() {
    }

    static String of(Path templatePom, Assignment assignment) throws IOException {
        String pom = TextDecoder.decode(Files.readAllBytes(templatePom));
        Matcher language = LANGUAGE.matcher(pom);
        if (!language.find()) {
            throw new InputException(templatePom + " has no <needle.lang> property, so its language cannot be set.");
        }
        pom = language.replaceFirst("$1" + assignment.language())
                .replaceFirst("(<maven\\.compiler\\.release>)[^<]*", "$1" + assignment.javaRelease());
        return HANDOUT_ONLY.matcher(TEMPLATE_ONLY.matcher(pom).replaceAll("")).replaceAll("$1");
    }
}
