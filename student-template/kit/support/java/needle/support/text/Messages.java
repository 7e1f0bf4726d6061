package needle.support.text;

import java.util.Arrays;
import java.util.ResourceBundle;
import needle.judge.Hint;
import needle.judge.Judge;
import needle.judge.Texts;

/** All that the tests say, in the student's language. */
public final class Messages {
    private static final Texts TEXTS = new Texts(Messages.class);
    private static final int HINT_COLUMNS = 84;

    private Messages() {
    }

    /** An {@code int} is a position or a value and is written as in code; a {@code long} has its digits grouped. */
    public static String get(String key, Object... arguments) {
        return TEXTS.get(Judge.language(), key,
                Arrays.stream(arguments).map(each -> each instanceof Integer ? each.toString() : each).toArray());
    }

    public static boolean has(String key) {
        return ResourceBundle.getBundle(Messages.class.getPackageName() + ".messages", Judge.language().locale())
                .containsKey(key);
    }

    public static Hint hint(String id) {
        return new Hint(id, Judge.translated(() -> Columns.wrap(get("hint." + id), HINT_COLUMNS)));
    }
}
