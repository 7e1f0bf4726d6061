package needle.grader.intake;

import needle.judge.Texts;
import needle.judge.Translated;
import needle.testkit.base.Printable;
import org.apache.commons.lang3.StringUtils;

/** Why a file or a whole submission cannot be read. Each has a message of the same name. */
enum Obstacle {
    NOT_FOUND, NO_SOURCES, ONLY_COMPILED, CANNOT_READ, CORRUPT, ENCRYPTED, UNSUPPORTED, CLIMBS_OUT, LINK_LEADS_OUT,
    NOT_SOURCE, AMONG_TESTS,
    SOURCE_TOO_LARGE(Limits.SOURCE_MIB),
    SOURCES_TOO_LARGE(Limits.ALL_SOURCES_MIB),
    TOO_MANY_SOURCES(Limits.SOURCES),
    TOO_DEEP(Limits.ARCHIVE_DEPTH),
    TOO_LARGE_UNPACKED(Limits.UNPACKED_MIB),
    TOO_MANY_FILES(Limits.FILES),
    DIRECTORY_TOO_LARGE,
    DICTIONARY_TOO_LARGE,
    CLASS_TOO_LARGE(Limits.CLASS_UNPACKED_MIB);

    private static final Texts TEXTS = new Texts(Obstacle.class);

    private final int limit;

    Obstacle() {
        this(0);
    }

    Obstacle(int limit) {
        this.limit = limit;
    }

    UnreadableSubmission refusal(String path) {
        return new UnreadableSubmission(message(path));
    }

    Translated message(String path) {
        return TEXTS.translated(name(), Printable.line(StringUtils.abbreviateMiddle(path, "...", 200)), limit);
    }
}
