package needle.testkit.base;

/** Widths in a fixed-width font, where Chinese characters and emoji take two columns and combining marks none. */
public final class DisplayWidth {
    /** The first and last code point of each range that Unicode's East Asian Width calls wide or full-width. */
    private static final int[][] WIDE = {
        {0x1100, 0x115F}, {0x2E80, 0x303E}, {0x3041, 0xA4CF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF}, {0xFE30, 0xFE6F},
        {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD},
    };

    private DisplayWidth() {
    }

    public static int of(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
            return 0;
        }
        for (int[] range : WIDE) {
            if (codePoint >= range[0] && codePoint <= range[1]) {
                return 2;
            }
        }
        return 1;
    }

    public static int of(String line) {
        return line.codePoints().map(DisplayWidth::of).sum();
    }

    public static String padRight(String line, int width) {
        return line + " ".repeat(Math.max(0, width - of(line)));
    }

    public static String padLeft(String line, int width) {
        return " ".repeat(Math.max(0, width - of(line))) + line;
    }
}
