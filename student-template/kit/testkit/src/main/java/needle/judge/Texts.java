package needle.judge;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.ResourceBundle;

/**
 * Translated messages: the files {@code messages_en.properties}, {@code _ru} and {@code _zh} in the package of
 * {@code owner}. They are UTF-8, and every value is a {@link MessageFormat} pattern.
 */
public record Texts(Class<?> owner) {
    static final Texts JUDGE = new Texts(Texts.class);

    public String get(Language language, String key, Object... arguments) {
        ResourceBundle bundle = ResourceBundle.getBundle(
                owner.getPackageName() + ".messages", language.locale(), owner.getClassLoader());
        return new MessageFormat(bundle.getString(key), language.locale()).format(
                Arrays.stream(arguments).map(each -> each instanceof Translated text ? text.in(language) : each)
                        .toArray());
    }

    /** The message in every language. An argument may be {@link Translated} itself. */
    public Translated translated(String key, Object... arguments) {
        return Translated.of(language -> get(language, key, arguments));
    }
}
