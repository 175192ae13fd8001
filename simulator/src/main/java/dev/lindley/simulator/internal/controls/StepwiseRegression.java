package dev.lindley.simulator.internal.controls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Least squares by forward selection, for many responses on the same candidates. There may be more candidates than rows.
 * Each step extends a Cholesky factor of their correlations, of which only the chosen columns are ever computed.
 */
final class StepwiseRegression {
    /** A candidate with less than this share of its variance left, beside those chosen, would get a wild coefficient. */
    private static final double COLLINEAR = 0.01;

    /** A candidate that explains less than this share of the response is not worth having. */
    private static final double NEGLIGIBLE = 1e-5;

    private static final int ROWS_PER_CHOICE = 8;
    private static final int MOST_REFUSALS = 8;

    /** The residuals are cut off at this percentile of their sizes, if the largest is {@code WILD} times that. */
    private static final double USUAL_PERCENT = 95;

    private static final double WILD = 3;

    /** Each gives back some of what the one before cut off from a true candidate. */
    private static final int MOST_REFITS = 3;

    /** By candidate, centred and of length 1; zeros for one that does not vary. */
    private final double[][] columns;

    /** The same by row, so that products with all candidates are loops that the processor can vectorise. */
    private final double[][] across;

    private final double[] lengths;
    private final int rows;
    private final double threshold;
    private final Map<Integer, double[]> correlations = new HashMap<>();

    /** A chosen candidate and its coefficient. */
    record Coefficient(int candidate, double value) {}

    /**
     * A candidate enters if its squared t statistic exceeds 1 + ln(candidates), which few of the useless ones reach.
     *
     * @param redundancy how many rows hold what one independent row would
     */
    StepwiseRegression(double[][] byRow, double redundancy) {
        rows = byRow.length;
        columns = new double[byRow[0].length][rows];
        across = new double[rows][columns.length];
        lengths = new double[columns.length];
        threshold = redundancy * (1 + Math.log(columns.length));
        for (int j = 0; j < columns.length; j++) {
            for (int row = 0; row < rows; row++) {
                columns[j][row] = byRow[row][j];
            }
            lengths[j] = standardise(columns[j]);
            for (int row = 0; row < rows; row++) {
                across[row][j] = columns[j][row];
            }
        }
    }

    /**
     * The fit, without its intercept. It is empty if nothing explains the response. One wild row, such as the batch with a heavy
     * law's largest draw, can make every candidate look like chance. The fit is then made again with Winsorized residuals (the
     * method of modified residuals in Huber, "Robust Statistics").
     */
    List<Coefficient> fit(double[] response) {
        Search search = search(response);
        for (int round = 0; round < MOST_REFITS; round++) {
            Optional<double[]> tamed = search.tame(response);
            if (tamed.isEmpty()) {
                break;
            }
            search = search(tamed.get());
        }
        return search.solve();
    }

    private Search search(double[] response) {
        Search search = new Search(response);
        int refusals = 0;
        for (int next = search.mostTelling();
                next >= 0 && refusals < MOST_REFUSALS && search.steps.size() < rows / ROWS_PER_CHOICE;
                next = search.mostTelling()) {
            refusals += search.consider(next) ? 0 : 1;
        }
        return search;
    }

    /** A chosen candidate, less its part along those before it. */
    private static final class Step {
        final int candidate;

        /** Of length 1, by row. */
        final double[] direction;

        /** Each candidate's part along it: a column of the Cholesky factor. */
        final double[] factor;

        /** The response's part along it. */
        final double along;

        Step(int candidate, double[] direction, double[] factor, double along) {
            this.candidate = candidate;
            this.direction = direction;
            this.factor = factor;
            this.along = along;
        }
    }

    /** The selection for one response. */
    private final class Search {
        private final List<Step> steps = new ArrayList<>();
        private final double[] response;
        private final double[] residuals;
        private final double length;
        private final double[] leverages = new double[rows];

        /** For each candidate, what the chosen ones leave of its covariance with the response, and of its variance. */
        private final double[] covariances;

        private final double[] variances = new double[columns.length];

        Search(double[] response) {
            this.response = response;
            residuals = response.clone();
            length = standardise(residuals);
            covariances = products(residuals);
            Arrays.fill(variances, 1);
            // The intercept is in from the start.
            Arrays.fill(leverages, 1.0 / rows);
        }

        /** −1 if none is left. */
        int mostTelling() {
            int best = -1;
            double most = NEGLIGIBLE;
            for (int j = 0; j < covariances.length; j++) {
                if (variances[j] > COLLINEAR && covariances[j] * covariances[j] > most * variances[j]) {
                    best = j;
                    most = covariances[j] * covariances[j] / variances[j];
                }
            }
            return best;
        }

        /** Takes the candidate in, or rules it out. Returns whether it was taken. */
        boolean consider(int candidate) {
            double pivot = Math.sqrt(variances[candidate]);
            double along = covariances[candidate] / pivot;
            double[] direction = columns[candidate].clone();
            steps.forEach(step -> subtract(step.factor[candidate], step.direction, direction));
            MathArrays.scaleInPlace(1 / pivot, direction);
            if (!(along * along > threshold * variance(direction, along))) {
                variances[candidate] = 0;
                return false;
            }
            double[] factor = correlations
                    .computeIfAbsent(candidate, j -> products(columns[j]))
                    .clone();
            steps.forEach(step -> subtract(step.factor[candidate], step.factor, factor));
            MathArrays.scaleInPlace(1 / pivot, factor);
            subtract(along, factor, covariances);
            subtract(along, direction, residuals);
            Arrays.setAll(variances, j -> variances[j] - factor[j] * factor[j]);
            Arrays.setAll(leverages, row -> leverages[row] + direction[row] * direction[row]);
            steps.add(new Step(candidate, direction, factor, along));
            return true;
        }

        /**
         * That of a coefficient, from each row's own residual with the row left out (HC3 in MacKinnon and White, "Some
         * Heteroskedasticity-Consistent Covariance Matrix Estimators with Improved Finite Sample Properties"). A few wild
         * batches then cannot carry a candidate in.
         */
        private double variance(double[] direction, double along) {
            double sum = 0;
            for (int row = 0; row < rows; row++) {
                double x = direction[row];
                double influence = x * (residuals[row] - along * x) / (1 - leverages[row] - x * x);
                sum += influence * influence;
            }
            return sum;
        }

        /** The original response, with its unusual residuals from this fit cut off; empty if none of them is wild. */
        Optional<double[]> tame(double[] original) {
            if (!Double.isFinite(length)) {
                return Optional.empty();
            }
            double[] misses = new double[rows];
            Arrays.setAll(misses, row -> length * residuals[row] + (original[row] - response[row]));
            double middle = StatUtils.percentile(misses, 50);
            double[] sizes =
                    Arrays.stream(misses).map(miss -> Math.abs(miss - middle)).toArray();
            double usual = StatUtils.percentile(sizes, USUAL_PERCENT);
            if (!(usual > 0 && StatUtils.max(sizes) > WILD * usual)) {
                return Optional.empty();
            }
            double[] tamed = new double[rows];
            Arrays.setAll(
                    tamed, row -> original[row] - Math.copySign(Math.max(0, sizes[row] - usual), misses[row] - middle));
            return Optional.of(tamed);
        }

        /** Back substitution, and then back to the units of the data. */
        List<Coefficient> solve() {
            double[] standard = new double[steps.size()];
            List<Coefficient> choices = new ArrayList<>();
            for (int i = steps.size() - 1; i >= 0; i--) {
                Step step = steps.get(i);
                double rest = step.along;
                for (int later = i + 1; later < steps.size(); later++) {
                    rest -= step.factor[steps.get(later).candidate] * standard[later];
                }
                standard[i] = rest / step.factor[step.candidate];
                choices.add(new Coefficient(step.candidate, standard[i] * length / lengths[step.candidate]));
            }
            return choices;
        }
    }

    private double[] products(double[] vector) {
        double[] products = new double[columns.length];
        for (int row = 0; row < rows; row++) {
            subtract(-vector[row], across[row], products);
        }
        return products;
    }

    private static void subtract(double multiple, double[] of, double[] from) {
        for (int i = 0; i < from.length; i++) {
            from[i] -= multiple * of[i];
        }
    }

    /** Centres the values and scales them to length 1, or makes them zeros if that cannot be. Returns the former length. */
    private static double standardise(double[] values) {
        double mean = StatUtils.mean(values);
        Arrays.setAll(values, i -> values[i] - mean);
        double length = MathArrays.safeNorm(values);
        boolean usable = length > 0 && Double.isFinite(length);
        Arrays.setAll(values, i -> usable ? values[i] / length : 0);
        return length;
    }
}
