package needle.judge;

import java.io.Serializable;

/** The steps that one line took in one call, and their part of all that call's steps. */
public record LineShare(SourceLine place, long steps, int percent) implements Serializable {
    /** Names this as the hottest line. */
    public String asHottest(Language language) {
        return Texts.JUDGE.get(language, "hottest", place.toString(), percent);
    }
}
