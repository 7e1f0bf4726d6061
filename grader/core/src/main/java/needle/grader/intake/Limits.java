package needle.grader.intake;

/** What one submission may hold. */
final class Limits {
    static final int MIB = 1 << 20;

    static final int SOURCE_MIB = 1;
    static final int ALL_SOURCES_MIB = 8;
    static final int SOURCES = 500;
    static final int ARCHIVE_DEPTH = 3;
    static final int UNPACKED_MIB = 512;
    static final int FILES = 100_000;
    /** A zip's table of contents is held in memory, at about ten times this size. */
    static final int ZIP_DIRECTORY_MIB = 4;

    private Limits() {
    }
}
