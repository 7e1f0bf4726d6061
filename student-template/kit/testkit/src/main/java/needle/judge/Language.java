package needle.judge;

import java.util.Locale;

/** A language that students read. */
public enum Language {
    EN, RU, ZH;

    public Locale locale() {
        return Locale.forLanguageTag(toString());
    }

    /** The ISO 639 code. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
