package dev.lindley.study.log;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.lindley.model.internal.Text;
import dev.lindley.study.log.LogOptions.Reading;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers with a decimal point or a decimal comma, and with or without separators of thousands. */
final class NumberNotation {
    private static final Pattern WITH_POINT = Pattern.compile(
            "[-+]?([1-9]\\d{0,2}([, '\u2019]\\d{3})+|[1-9]\\d?(,\\d\\d)+,\\d{3}|\\d+|(?=\\.\\d))(\\.\\d*)?([eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?([1-9]\\d{0,2}([. '\u2019]\\d{3})+|\\d+|(?=,\\d))(,\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern PLAIN = Pattern.compile("-?\\d++(\\.\\d++)?([eE][-+]?\\d++)?");
    private static final double LARGEST = 1e60;
    private static final int LONGEST_SIMPLE = 60;

    private final Readings readings;
    private final boolean semicolons;
    private boolean doubtful;

    /** Semicolons between the cells hint at decimal commas within them. */
    NumberNotation(Readings readings, char separator) {
        this.readings = readings;
        this.semicolons = separator == ';';
    }

    /** A number as an option or a program writes it, with a point and no separators; NaN for other text. */
    static double plain(String text) {
        return PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    boolean isInDoubt() {
        return doubtful && mark() == null;
    }

    /** NaN if the text is no number. */
    double read(String text) {
        if (!readings.isLearning() && isSimple(text)) {
            return NumberInput.parseDouble(text, true);
        }
        String signed = text.replace('\u2212', '-');
        double point = WITH_POINT.matcher(signed).matches() ? parse(signed.replaceAll("[, '\u2019]", "")) : Double.NaN;
        double comma = WITH_COMMA.matcher(signed).matches()
                ? parse(signed.replaceAll("[. '\u2019]", "").replace(',', '.'))
                : Double.NaN;
        if (point == comma || (Double.isNaN(point) && Double.isNaN(comma))) {
            return point;
        }
        if (Double.isNaN(comma)) {
            readings.see(Reading.DECIMAL_POINT);
            return point;
        }
        if (Double.isNaN(point)) {
            readings.see(Reading.DECIMAL_COMMA);
            return comma;
        }
        return choose(text, point, comma);
    }

    /** 1.234 has a decimal point, unless something in the file hints at commas. */
    private double choose(String text, double point, double comma) {
        boolean suspect = text.contains(",") || semicolons || readings.wasSeen(Reading.DECIMAL_COMMA);
        doubtful |= suspect;
        if (suspect && mark() == null && !readings.isLearning()) {
            throw Readings.ambiguous(
                    text,
                    Text.number(point, 15) + " or " + Text.number(comma, 15),
                    Reading.DECIMAL_POINT,
                    Reading.DECIMAL_COMMA);
        }
        return mark() == Reading.DECIMAL_COMMA ? comma : point;
    }

    private @Nullable Reading mark() {
        return readings.choice(Reading.DECIMAL_POINT, Reading.DECIMAL_COMMA);
    }

    /** Digits with at most one point, in a file where that point cannot be a thousands separator. */
    private boolean isSimple(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                points++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return text.length() > points
                && text.length() < LONGEST_SIMPLE
                && (points == 0 || (points == 1 && mark() == Reading.DECIMAL_POINT));
    }

    private static double parse(String text) {
        double value = Double.parseDouble(text);
        return Math.abs(value) < LARGEST ? value : Double.NaN;
    }
}
