package dev.lindley.benchmarks;

import dev.lindley.analytic.markov.Moments;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rao's own method for the moments of the sojourn time: the tagged customer's whole chain in (number present, position,
 * level), cut at u + 1 + m with ρ^m &lt; 1e-6, and solved twice by point Gauss-Seidel. The arrival rate is 1.
 */
final class GaussSeidel {
    private final int u;
    private final int l;
    private final int cut;
    private final double[] speeds;

    GaussSeidel(double normalLoad, double highLoad, int u, int l) {
        this.u = u;
        this.l = l;
        cut = u + 1 + (int) Math.ceil(Math.log(1e-6) / Math.log(highLoad));
        speeds = new double[] {1 / normalLoad, 1 / highLoad};
    }

    Moments sojourn() {
        double[][][] first = table();
        double[][][] ones = table();
        Arrays.stream(ones).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, 1));
        double[][][] second = table();
        solve(first, ones);
        solve(second, first);
        double total = 0;
        double m1 = 0;
        double m2 = 0;
        for (int n = 0; n < cut; n++) {
            for (int k = n <= u ? 0 : 1; k <= (n >= l ? 1 : 0); k++) {
                double p = weight(n, k);
                total += p;
                m1 += p * first[n == u ? 1 : k][n + 1][n + 1];
                m2 += 2 * p * second[n == u ? 1 : k][n + 1][n + 1];
            }
        }
        return Moments.raw(m1 / total, m2 / total);
    }

    /** Gebhard's closed forms, as section 2 of the paper gives them, without the factor x₀. */
    private double weight(int n, int level) {
        double normal = 1 / speeds[0];
        double high = 1 / speeds[1];
        double band = 1 - Math.pow(normal, u - l + 2);
        if (level == 0) {
            return n < l ? Math.pow(normal, n) : (Math.pow(normal, n) - Math.pow(normal, u + 1)) / band;
        }
        return Math.pow(normal, u)
                * (1 - normal)
                / (1 - high)
                / band
                * (high - Math.pow(high, Math.min(n, u + 1) - l + 2))
                * Math.pow(high, Math.max(0, n - u - 1));
    }

    private void solve(double[][][] x, double[][][] right) {
        for (double change = 1; change > 1e-8; ) {
            change = 0;
            for (int n = 1; n <= cut; n++) {
                for (int k = n <= u ? 0 : 1; k <= (n >= l ? 1 : 0); k++) {
                    double arrival = n < cut ? 1 : 0;
                    double dwell = 1 / (arrival + speeds[k]);
                    double[] above = x[n == u ? 1 : k][Math.min(n + 1, cut)];
                    double[] below = x[n == l ? 0 : k][n - 1];
                    double[] row = x[k][n];
                    for (int j = 1; j <= n; j++) {
                        double next = (right[k][n][j] + arrival * above[j] + speeds[k] * below[j - 1]) * dwell;
                        if (next - row[j] > change * next) {
                            change = (next - row[j]) / next;
                        }
                        row[j] = next;
                    }
                }
            }
        }
    }

    private double[][][] table() {
        return IntStream.range(0, 2)
                .mapToObj(k -> IntStream.rangeClosed(0, cut)
                        .mapToObj(n -> new double[n + 1])
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }
}
