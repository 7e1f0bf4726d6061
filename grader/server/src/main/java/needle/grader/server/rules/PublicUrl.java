package needle.grader.server.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import needle.grader.base.InputException;

/**
 * The one address under which people reach the judge.
 *
 * @param origin such as {@code https://example.edu}
 * @param path empty, or such as {@code /needle}
 */
public record PublicUrl(String origin, String path) {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(https?)(://(?:[a-z0-9._-]+|\\[[0-9a-f:.]+])(?::\\d{1,5})?)((?:/[a-z0-9._~-]+)*)/?");

    public static PublicUrl parse(String url) {
        Matcher parts = FORM.matcher(url.strip());
        if (!parts.matches()) {
            throw new InputException("--url must be an address such as https://example.edu/needle, in ASCII and with "
                    + "no query.");
        }
        return new PublicUrl(parts.group(1).toLowerCase(Locale.ROOT) + parts.group(2), parts.group(3));
    }

    /** Any text as one segment of a path, or as a value in a query. */
    public static String segment(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** Whether only this machine can reach it. */
    public boolean isLocal() {
        return origin.matches("(?i)https?://(localhost|127[\\d.]+|\\[[0:]+1])(:\\d+)?");
    }

    public boolean isSecure() {
        return origin.startsWith("https:");
    }

    @Override
    public String toString() {
        return origin + path;
    }
}
