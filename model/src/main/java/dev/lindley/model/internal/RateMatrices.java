package dev.lindley.model.internal;

import dev.lindley.model.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;

/** Checks and reads the matrices of rates in a description. */
public final class RateMatrices {
    public static final int MOST_PHASES = 500;
    /** A rate with this many significant digits may have been rounded to them. */
    private static final int ROUNDED_DIGITS = 5;

    private RateMatrices() {}

    public static List<List<Double>> square(String field, List<List<Double>> rows, int size, boolean negativeDiagonal) {
        Require.that(size >= 1 && size <= MOST_PHASES, field, "must have 1 to " + MOST_PHASES + " rows");
        Require.that(
                rows.size() == size && rows.stream().allMatch(row -> row.size() == size),
                field,
                "must be a " + size + " by " + size + " matrix");
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double rate = rows.get(i).get(j);
                boolean negative = negativeDiagonal && i == j;
                if (!Double.isFinite(rate) || (rate < 0) != negative) {
                    throw new BadInputException(
                            field,
                            "row " + (i + 1) + ", column " + (j + 1) + " must be "
                                    + (negative ? "negative" : "zero or more") + ", not " + Text.number(rate));
                }
            }
        }
        return rows.stream().map(List::copyOf).toList();
    }

    public static double[][] array(List<List<Double>> rows) {
        return rows.stream()
                .map(row -> row.stream().mapToDouble(x -> x).toArray())
                .toArray(double[][]::new);
    }

    /** The first state that cannot reach any target along positive entries, or −1. */
    public static int firstCutOff(double[][] links, boolean[] targets) {
        boolean[] reaches = targets.clone();
        Deque<Integer> open = new ArrayDeque<>();
        IntStream.range(0, links.length).filter(i -> targets[i]).forEach(open::add);
        while (!open.isEmpty()) {
            int to = open.remove();
            for (int from = 0; from < links.length; from++) {
                if (!reaches[from] && links[from][to] > 0) {
                    reaches[from] = true;
                    open.add(from);
                }
            }
        }
        return IntStream.range(0, links.length)
                .filter(i -> !reaches[i])
                .findFirst()
                .orElse(-1);
    }

    public static boolean irreducible(double[][] links) {
        boolean[] first = new boolean[links.length];
        first[0] = true;
        return firstCutOff(links, first) < 0 && firstCutOff(transpose(links), first) < 0;
    }

    /** The stationary vector of the irreducible chain with these rates or probabilities; the diagonal is ignored. */
    public static double[] stationary(double[][] links) {
        return Elimination.of((from, to) -> links[from][to], new double[links.length])
                .stationary();
    }

    /**
     * The sum of the rates as they were typed. In binary, 100000000.4 − 100000000 has only eight digits right; the shortest
     * decimals that give these doubles have them all.
     */
    public static double typedSum(List<Double> rates) {
        return rates.stream()
                .filter(rate -> rate != 0)
                .map(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    /** How far from zero the sum of a row may be if its diagonal was computed, in doubles, to balance it. */
    public static double rounding(List<Double> row) {
        return row.stream().mapToDouble(Math::ulp).max().orElse(0)
                * (double) row.stream().filter(rate -> rate != 0).count();
    }

    /**
     * Whether a row misses zero by no more than the rounding of its last typed digits. A rate of a few digits, such as 0.4 or
     * 1e9, is taken to be exact.
     */
    public static boolean balancesAsTyped(List<Double> row) {
        BigDecimal lastDigits = row.stream()
                .map(rate -> BigDecimal.valueOf(rate).stripTrailingZeros())
                .filter(rate -> rate.precision() >= ROUNDED_DIGITS)
                .map(BigDecimal::ulp)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return Math.abs(typedSum(row)) <= lastDigits.doubleValue() / 2;
    }

    /** The rate of absorption from each phase of a generator; zero where the row balances but for rounding. */
    public static double[] exitRates(List<List<Double>> generator) {
        return generator.stream()
                .mapToDouble(row -> {
                    double exit = -typedSum(row);
                    return exit > rounding(row) ? exit : 0;
                })
                .toArray();
    }

    private static double[][] transpose(double[][] matrix) {
        return MatrixUtils.createRealMatrix(matrix).transpose().getData();
    }
}
