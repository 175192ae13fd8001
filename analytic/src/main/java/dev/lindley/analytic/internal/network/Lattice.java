package dev.lindley.analytic.internal.network;

import dev.lindley.analytic.markov.Limits;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The population vectors from empty to full, numbered so that removing a customer gives a lower number, and the
 * logarithms of normalising constants on them. Logarithms, because the constants span thousands of decades.
 */
final class Lattice {
    final int size;
    final int total;
    private final int[] populations;
    private final int[] strides;

    Lattice(int[] populations) {
        this.populations = populations.clone();
        strides = new int[populations.length];
        int points = 1;
        for (int r = 0; r < populations.length; r++) {
            strides[r] = points;
            points = Limits.states(points * (populations[r] + 1.0));
        }
        size = points;
        total = Arrays.stream(populations).sum();
    }

    int count(int point, int r) {
        return point / strides[r] % (populations[r] + 1);
    }

    /** The point with one customer of class r fewer. */
    int without(int point, int r) {
        return point - strides[r];
    }

    /** The constants of one infinite-server station: Π Zᵣ^nᵣ / nᵣ!. */
    double[] delay(double[] demands) {
        double[] logs = new double[size];
        for (int point = 1; point < size; point++) {
            int r = 0;
            while (count(point, r) == 0) {
                r++;
            }
            logs[point] = logs[without(point, r)] + Math.log(demands[r] / count(point, r));
        }
        return logs;
    }

    /**
     * The constants after adding a station with c servers: multiplication by Σ Xⁿ / Π min(k, c), where X adds one
     * customer's demand. Horner's scheme starts from the geometric part, and every term is positive.
     */
    double[] with(double[] constants, double[] demands, int servers) {
        double[] logs = Arrays.stream(demands).map(Math::log).toArray();
        double[] sum = constants.clone();
        for (int point = 1; point < size; point++) {
            sum[point] = logSum(sum[point], shifted(sum, point, logs) - Math.log(servers));
        }
        for (int k = servers - 1; k >= 1; k--) {
            double divisor = Math.log(k);
            for (int point = size - 1; point > 0; point--) {
                sum[point] = logSum(constants[point], shifted(sum, point, logs) - divisor);
            }
        }
        return sum;
    }

    /** Multiplication by X / divisor. */
    double[] oneMore(double[] constants, double[] demands, int divisor) {
        double[] logs =
                Arrays.stream(demands).map(demand -> Math.log(demand / divisor)).toArray();
        return IntStream.range(0, size)
                .mapToDouble(point -> shifted(constants, point, logs))
                .toArray();
    }

    private double shifted(double[] values, int point, double[] logDemands) {
        double sum = Double.NEGATIVE_INFINITY;
        for (int r = 0; r < logDemands.length; r++) {
            if (count(point, r) > 0) {
                sum = logSum(sum, logDemands[r] + values[without(point, r)]);
            }
        }
        return sum;
    }

    private static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        return larger == Double.NEGATIVE_INFINITY ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
    }
}
