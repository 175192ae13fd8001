package dev.lindley.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers and names as messages and tables show them, the same in every locale. */
public final class Text {
    private Text() {}

    /** Six significant digits, without trailing zeros. */
    public static String number(double value) {
        return number(value, 6);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "infinity" : "-infinity";
        }
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-5 && size < 1e12);
        int whole = plain && size >= 1 ? (int) Math.log10(size) + 1 : 0;
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(Math.max(digits, whole)))
                .stripTrailingZeros();
        if (plain) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A count with thousands separated by commas. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    public static String percent(double share) {
        return number(100 * share, share > 0.99 && share < 1 ? 8 : 3) + "%";
    }

    /** "did you mean 'x'?" if one of the choices is a near miss, else the choices. */
    public static String suggestion(String given, Collection<String> choices) {
        return choices.stream()
                .filter(choice -> Math.abs(choice.length() - given.length()) <= 3)
                .filter(choice -> distance(given, choice) <= Math.min(2, (choice.length() + 1) / 2))
                .min(Comparator.comparingInt(choice -> distance(given, choice)))
                .map(choice -> "did you mean '" + choice + "'?")
                .orElseGet(() -> "choose from " + choices.stream().limit(40).collect(Collectors.joining(", ")));
    }

    /** Levenshtein's distance, ignoring case. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replace = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replace, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[b.length()];
    }
}
