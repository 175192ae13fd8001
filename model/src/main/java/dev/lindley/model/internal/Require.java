package dev.lindley.model.internal;

import dev.lindley.model.BadInputException;
import java.util.List;

/** Argument checks that name the field. All of them reject NaN. */
public final class Require {
    /** Keeps the squares and cubes of times and rates inside the range of a double. */
    private static final double LARGEST = 1e60;

    private static final double SMALLEST = 1e-60;
    /** Lets 0.333333 stand for a third. */
    private static final double SUM_SLACK = 2e-6;

    private Require() {}

    public static void that(boolean holds, String field, String problem) {
        if (!holds) {
            throw new BadInputException(field, problem);
        }
    }

    public static void that(boolean holds, Setting setting, String problem) {
        if (!holds) {
            throw new BadInputException(setting, problem);
        }
    }

    public static double positive(String field, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw mustBe(field, "a positive number", value);
        }
        if (value < SMALLEST || value > LARGEST) {
            throw mustBe(field, "between 1e-60 and 1e60", value);
        }
        return value;
    }

    public static double nonNegative(String field, double value) {
        if (!(value >= 0 && value <= LARGEST)) {
            throw mustBe(field, "between 0 and 1e60", value);
        }
        return value;
    }

    public static double probability(String field, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw mustBe(field, "between 0 and 1", value);
        }
        return value;
    }

    /** A share strictly between 0 and 1, such as a confidence level. */
    public static double fraction(String field, double value) {
        if (!(value > 0 && value < 1)) {
            throw mustBe(field, "a fraction above 0 and below 1 (write 5% as 0.05)", value);
        }
        return value;
    }

    public static void between(String field, long value, long least, long most) {
        if (value < least) {
            throw mustBe(field, "at least " + least, (double) value);
        }
        if (value > most) {
            throw mustBe(field, "at most " + most, (double) value);
        }
    }

    /** Probabilities that sum to 1, rescaled where they do so only as far as they were typed. */
    public static List<Double> distribution(String field, List<Double> probabilities) {
        probabilities.forEach(p -> probability(field, p));
        double sum = probabilities.stream().mapToDouble(p -> p).sum();
        if (Math.abs(sum - 1) > SUM_SLACK) {
            throw new BadInputException(field, "must sum to 1, but the sum is " + Text.number(sum));
        }
        return Math.abs(sum - 1) < 1e-14
                ? List.copyOf(probabilities)
                : probabilities.stream().map(p -> p / sum).toList();
    }

    private static BadInputException mustBe(String field, String what, double value) {
        return new BadInputException(field, "must be " + what + ", not " + Text.number(value));
    }
}
