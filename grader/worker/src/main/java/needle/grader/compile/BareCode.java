package needle.grader.compile;

import java.util.regex.Pattern;

/**
 * A source's code without its comments and the insides of its literals, each character at its old position. Unlike
 * the parser, this gets through any text in linear time.
 *
 * @param tokens words, signs, literals and comments: the measure of what a source costs to compile
 */
record BareCode(String text, int tokens) {
    private static final Pattern DELIMITER_ESCAPE = Pattern.compile("(?i)\\\\u++00(0a|0d|22|27|2a|2f|5c)");

    static BareCode of(String source) {
        char[] code = source.toCharArray();
        int tokens = 0;
        int at = 0;
        while (at < code.length) {
            int end = endOfCommentOrLiteral(source, at);
            if (end > at) {
                for (; at < end; at++) {
                    code[at] = code[at] == '\n' ? '\n' : ' ';
                }
                tokens++;
            } else {
                boolean inWord = at > 0 && isWordPart(code[at - 1]) && isWordPart(code[at]);
                tokens += inWord || Character.isWhitespace(code[at]) ? 0 : 1;
                at++;
            }
        }
        // An escape can spell the end of a comment, so that the parser sees code where this does not.
        boolean hidden = DELIMITER_ESCAPE.matcher(source).find();
        return new BareCode(new String(code), hidden ? Math.max(tokens, source.length() / 2) : tokens);
    }

    /**
     * The source with plain spaces for the no-break and invisible ones in its code.
     *
     * @param keepWords whether to let Java ignore an invisible character in the middle of a word, as it does itself
     */
    String withPlainSpaces(String source, boolean keepWords) {
        char[] plain = source.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            boolean inWord = i > 0 && i + 1 < plain.length && Character.isIdentifierIgnorable(plain[i])
                    && Character.isJavaIdentifierPart(plain[i - 1]) && Character.isJavaIdentifierPart(plain[i + 1]);
            if (isOddSpace(text.charAt(i)) && !(keepWords && inWord)) {
                plain[i] = ' ';
            }
        }
        return new String(plain);
    }

    /** The source without comments, and without spaces outside its literals. */
    static String tokensOf(String source) {
        StringBuilder tokens = new StringBuilder();
        for (int at = 0, end; at < source.length(); at = Math.max(end, at + 1)) {
            end = endOfCommentOrLiteral(source, at);
            if (end == at ? !Character.isWhitespace(source.charAt(at)) : source.charAt(at) != '/') {
                tokens.append(source, at, Math.max(end, at + 1));
            }
        }
        return tokens.toString();
    }

    private static boolean isOddSpace(char character) {
        return character != ' ' && "\t\n\f\r".indexOf(character) < 0 && (Character.isSpaceChar(character)
                || Character.isISOControl(character) || Character.getType(character) == Character.FORMAT);
    }

    private static boolean isWordPart(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    private static int endOfCommentOrLiteral(String source, int at) {
        char first = source.charAt(at);
        if (first == '/' && (source.startsWith("//", at) || source.startsWith("/*", at))) {
            String close = source.charAt(at + 1) == '/' ? "\n" : "*/";
            int end = source.indexOf(close, at + 2);
            return end < 0 ? source.length() : end + close.length();
        } else if (first != '"' && first != '\'') {
            return at;
        }
        String quote = source.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(first);
        for (int i = at + quote.length(); i < source.length(); i += source.charAt(i) == '\\' ? 2 : 1) {
            if (source.startsWith(quote, i)) {
                return i + quote.length();
            } else if (source.charAt(i) == '\n' && quote.length() == 1) {
                return i;
            }
        }
        return source.length();
    }
}
