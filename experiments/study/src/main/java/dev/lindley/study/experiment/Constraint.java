package dev.lindley.study.experiment;

import dev.lindley.model.Interval;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.study.input.Node;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bound on a metric or on a varied field, such as {@code Wq_p95<=2}. */
public record Constraint(String name, boolean upper, boolean strict, double bound) {
    /** A solved value this close to the bound, relatively, is the bound itself. */
    private static final double ROUNDING = 1e-12;

    private static final Pattern FORM = Pattern.compile("([^<>=]+)([<>])(=?)([^<>=]+)");

    public static Constraint parse(String text) {
        Matcher m = FORM.matcher(text);
        Require.that(
                m.matches(), Setting.SUBJECT_TO, "'" + text + "' is not of the form METRIC<=NUMBER or METRIC>=NUMBER");
        return new Constraint(
                m.group(1).strip(),
                m.group(2).equals("<"),
                m.group(3).isEmpty(),
                Node.number(m.group(4), Setting.SUBJECT_TO.toString()));
    }

    boolean holds(double value) {
        if (Math.abs(value - bound) <= ROUNDING * Math.abs(bound)) {
            return !strict;
        }
        return upper ? value < bound : value > bound;
    }

    /** Whether the whole interval holds, or misses by no more than the relative tolerance. */
    boolean surelyHolds(Interval i, double tolerance) {
        return holds(upper ? i.high() - tolerance * Math.abs(bound) : i.low() + tolerance * Math.abs(bound));
    }

    boolean surelyFails(Interval i) {
        return !holds(upper ? i.low() : i.high());
    }

    @Override
    public String toString() {
        return name + (upper ? "<" : ">") + (strict ? "" : "=") + Text.number(bound, 12);
    }
}
