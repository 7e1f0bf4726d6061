package needle.grader.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Tells UTF-8 from the Russian, Chinese and European code pages by which reading looks most like words. It judges only
 * the characters outside ASCII, since a source file or a file name may have just two or three.
 */
final class CharsetGuess {
    private static final String RUSSIAN_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ";
    private static final String PUNCTUATION = "\u00a0«»—–№…“”‘’·，。：；！？（）、【】《》\u3000";
    private static final Charset GBK = Charset.forName("GBK");
    private static final Charset BIG5 = Charset.forName("Big5");

    // A cost is about -ln of how often such a character occurs.
    private static final double USUAL = 6;
    private static final double COMMON_HANZI = 8.5;
    private static final double RARE_HANZI = 12;
    private static final double ODD = 16;
    private static final double OUT_OF_PLACE = 5;

    private CharsetGuess() {
    }

    /** UTF-8, or the likeliest of these code pages. */
    static Charset of(byte[] bytes, List<String> codePages) {
        return ranked(bytes, codePages).get(0);
    }

    /** UTF-8 alone if that is plain. Otherwise it and these code pages, the likeliest first. */
    static List<Charset> ranked(byte[] bytes, List<String> codePages) {
        String utf8 = new String(bytes, UTF_8);
        if (Arrays.equals(utf8.getBytes(UTF_8), bytes) && !isJumbleOfAlphabets(utf8)) {
            return List.of(UTF_8);
        }
        return Stream.concat(Stream.of(UTF_8), codePages.stream().map(Charset::forName))
                .map(charset -> Map.entry(charset, cost(new String(bytes, charset), charset)))
                .sorted(Map.Entry.comparingByValue()).map(Map.Entry::getKey).toList();
    }

    /** Some Chinese in GBK is also valid UTF-8, where it reads as letters of mixed alphabets and stray accents. */
    private static boolean isJumbleOfAlphabets(String text) {
        int balance = 0;
        char previous = ' ';
        for (char next : text.toCharArray()) {
            if (next >= 0x800) {
                return false;
            }
            if (previous >= 0x80 && next >= 0x80) {
                UnicodeScript script = UnicodeScript.of(next);
                balance += script == UnicodeScript.of(previous) || script == UnicodeScript.INHERITED ? -1 : 1;
            } else if (next >= 0x400 && Character.getType(next) == Character.NON_SPACING_MARK) {
                balance++;
            }
            previous = next;
        }
        return balance > 0;
    }

    private static double cost(String text, Charset charset) {
        double total = 0;
        String padded = "  " + text + " ";
        for (int i = 2; i < padded.length() - 1; i++) {
            if (padded.charAt(i) >= 0x80) {
                total += charset.equals(BIG5) && Character.isIdeographic(padded.charAt(i))
                        ? costInBig5(padded.charAt(i)) : cost(padded, i);
            }
        }
        return total;
    }

    private static double cost(String text, int index) {
        char character = text.charAt(index);
        char before = text.charAt(index - 1);
        boolean touchesLatin = isAsciiLetter(before) || isAsciiLetter(text.charAt(index + 1));
        int rank = RUSSIAN_BY_FREQUENCY.indexOf(Character.toLowerCase(character));
        if (rank >= 0) {
            return 2.2 + 0.11 * rank + costOfCase(text, index) + (touchesLatin ? OUT_OF_PLACE : 0);
        }
        if (character <= 0x17F && Character.isLetter(character)) {
            // Many bytes are a letter in both, and Western Europe's are the commoner.
            return USUAL + (touchesLatin ? -0.5 : OUT_OF_PLACE) + (character > 0xFF ? 0.5 : 0);
        }
        if (Character.isIdeographic(character)) {
            return costOfHanzi(character);
        }
        return PUNCTUATION.indexOf(character) >= 0 ? USUAL : character == '\uFFFD' ? 2 * ODD : ODD;
    }

    /** Words are in lower case, capitalised or in capitals. */
    private static double costOfCase(String text, int index) {
        char before = text.charAt(index - 1);
        if (Character.isUpperCase(text.charAt(index))) {
            return Character.isUpperCase(before) ? 0.3 : Character.isLowerCase(before) ? OUT_OF_PLACE : 1.5;
        }
        return Character.isUpperCase(before) && Character.isUpperCase(text.charAt(index - 2)) ? OUT_OF_PLACE : 0;
    }

    /** GB 2312 keeps the 3,755 everyday characters in rows B0 to D7, and rarer ones up to row F7. */
    private static double costOfHanzi(char hanzi) {
        byte[] code = String.valueOf(hanzi).getBytes(GBK);
        int row = Byte.toUnsignedInt(code[0]);
        if (row < 0xB0 || row > 0xF7 || Byte.toUnsignedInt(code[1]) < 0xA1) {
            return ODD;
        }
        return row <= 0xD7 ? COMMON_HANZI : RARE_HANZI;
    }

    /** Big5 keeps its 5,401 everyday characters in rows A4 to C6. */
    private static double costInBig5(char hanzi) {
        return Byte.toUnsignedInt(String.valueOf(hanzi).getBytes(BIG5)[0]) <= 0xC6 ? COMMON_HANZI + 1 : ODD;
    }

    private static boolean isAsciiLetter(char character) {
        return character < 0x80 && Character.isLetter(character);
    }
}
