package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The numbers that text spells: {@code 0.5}, {@code .5}, {@code 5e-1}, {@code 1_000} and fractions such as {@code 1/3}. */
final class Numerals {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(?:\\d++(?:_\\d{3})*+\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern DIGITS = Pattern.compile("-?\\d{1,19}");
    private static final Pattern JSON = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,400})?([eE][-+]?\\d{1,3})?");
    private static final char MINUS_SIGN = '\u2212';
    private static final int MOST_COUNT = 2_000_000_000;
    private static final int MOST_SHOWN = 40;

    private Numerals() {}

    static double finite(String text) {
        String[] parts = text.replace(MINUS_SIGN, '-').split("/", 2);
        double value = decimal(parts[0], text) / (parts.length == 2 ? decimal(parts[1], text) : 1);
        if (!Double.isFinite(value)) {
            throw new BadInputException("must be a finite number, not " + shown(text));
        }
        return value;
    }

    /** Plain digits are read exactly, even where a double could not hold them. */
    static long whole(String text) {
        double value = finite(text);
        if (value != Math.rint(value) || Math.abs(value) > 0x1p63) {
            throw new BadInputException("must be a whole number, not " + shown(text));
        }
        return DIGITS.matcher(text).matches() ? new BigDecimal(text).longValue() : (long) value;
    }

    static int count(String text) {
        long value = whole(text);
        if (value > MOST_COUNT || value < -MOST_COUNT) {
            throw new BadInputException("must be at most " + MOST_COUNT + ", not " + shown(text));
        }
        return (int) value;
    }

    /** Whether the two are the same text, or spell the same decimal number. */
    static boolean areEqual(String a, String b) {
        boolean decimals = DECIMAL.matcher(a).matches() && DECIMAL.matcher(b).matches();
        return decimals ? decimal(a, a) == decimal(b, b) : a.equals(b);
    }

    static boolean isJsonNumber(String text) {
        return JSON.matcher(text).matches();
    }

    /** As much of a value as a message should repeat. */
    static String shown(String text) {
        return text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
    }

    private static double decimal(String part, String text) {
        if (DECIMAL.matcher(part.strip()).matches()) {
            return Double.parseDouble(part.strip().replace("_", ""));
        }
        if (text.isEmpty()) {
            throw new BadInputException("needs a number");
        }
        String hint = text.contains(",") ? "; write decimals with a point, and no thousands separator" : "";
        throw new BadInputException("must be a number, not '" + shown(text) + "'" + hint);
    }
}
