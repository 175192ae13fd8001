package dev.lindley.analytic.markov;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a dwindling mass is spread over its states at some step, and the share of it that the step takes away. Once the
 * shape is steady, the rest of the decay is geometric.
 */
final class Shape {
    private static final double ALIKE = 1e-12;
    /** A shape is judged only over steps that absorb this share of the mass; in fewer, rounding could hide its drift. */
    private static final double LEAST_ABSORBED = 1e-7;

    private final double[] shares;
    private final int step;
    private final double hazard;

    Shape(double[] state, int step, double hazard) {
        double total = Arrays.stream(state).sum();
        shares = Arrays.stream(state).map(mass -> mass / total).toArray();
        this.step = step;
        this.hazard = hazard;
    }

    double hazard() {
        return hazard;
    }

    /** How many steps must pass before {@link #isSteadySince} can hold. */
    double stepsToJudge() {
        return LEAST_ABSORBED / hazard;
    }

    boolean resembles(Shape earlier) {
        return shares.length == earlier.shares.length
                && hazard > 0
                && Math.abs(hazard - earlier.hazard) < ALIKE * hazard
                && distance(earlier) < ALIKE;
    }

    /**
     * Whether a shape that resembles the earlier one will last. Beside a fast phase, slow ones hardly move in a step, so
     * the change must be small for the mass absorbed. And a state that gains, however small, would take over the tail.
     */
    boolean isSteadySince(Shape earlier) {
        double absorbed = Math.min(1, (step - earlier.step) * hazard);
        double growth = 1 + 1e-6 * absorbed;
        return absorbed >= LEAST_ABSORBED
                && distance(earlier) < 1e-10 * absorbed + 1e-15
                && IntStream.range(0, shares.length).allMatch(i -> shares[i] <= growth * earlier.shares[i] + 1e-280);
    }

    private double distance(Shape other) {
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> Math.abs(shares[i] - other.shares[i]))
                .sum();
    }
}
