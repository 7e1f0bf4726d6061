package needle.support.work;

/** Evaluates a formula as a statement writes it: integers, n, m, log₂n, brackets, ², /, + and implied products. */
final class Formula {
    private final String text;
    private final int n;
    private final int m;
    private int at;

    private Formula(String text, int n, int m) {
        this.text = text.replace(" ", "");
        this.n = n;
        this.m = m;
    }

    /** The value, rounded down. */
    static long evaluate(String text, int n, int m) {
        Formula formula = new Formula(text, n, m);
        double value = formula.sum();
        if (formula.at < formula.text.length()) {
            throw formula.unreadable();
        }
        return (long) value;
    }

    private double sum() {
        double value = product();
        while (take("+")) {
            value += product();
        }
        return value;
    }

    private double product() {
        double value = power();
        while (at < text.length() && "+)".indexOf(text.charAt(at)) < 0) {
            value = take("/") ? value / power() : value * power();
        }
        return value;
    }

    private double power() {
        double value = atom();
        return take("²") ? value * value : value;
    }

    private double atom() {
        if (take("(")) {
            double value = sum();
            if (!take(")")) {
                throw unreadable();
            }
            return value;
        }
        if (take("log₂n")) {
            // The whole part is taken exactly, and StrictMath gives the same fraction on every machine.
            int whole = Integer.highestOneBit(Math.max(1, n));
            return Integer.numberOfTrailingZeros(whole)
                    + StrictMath.log((double) Math.max(1, n) / whole) / StrictMath.log(2);
        }
        if (take("n")) {
            return n;
        }
        return take("m") ? m : number();
    }

    private long number() {
        int start = at;
        while (at < text.length() && Character.isDigit(text.charAt(at))) {
            at++;
        }
        if (at == start) {
            throw unreadable();
        }
        return Long.parseLong(text.substring(start, at));
    }

    private boolean take(String token) {
        boolean found = text.startsWith(token, at);
        if (found) {
            at += token.length();
        }
        return found;
    }

    private IllegalArgumentException unreadable() {
        return new IllegalArgumentException("The formula " + text + " cannot be read at character " + (at + 1) + ".");
    }
}
