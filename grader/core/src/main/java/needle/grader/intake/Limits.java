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
    /** An archive's table of contents is held in memory, at about ten times this size. */
    static final int DIRECTORY_MIB = 4;
    /** What {@code xz -9} uses. 7-Zip and WinRAR shrink theirs to the size of the data. */
    static final int DICTIONARY_MIB = 64;
    /** For RAR and 7z, whose readers go through all headers, or make a new dictionary, for each file. */
    static final int FILES_PER_DIRECTORY_MIB = 2500;
    /** A larger text file or page is taken for data, and not searched for code. */
    static final int TEXT_BYTES = 256 * 1024;
    static final int LINK_BYTES = 4096;
    /** For the archive of a whole class. */
    static final int CLASS_UNPACKED_MIB = 8192;

    private Limits() {
    }
}
