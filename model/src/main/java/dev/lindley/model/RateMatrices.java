package dev.lindley.model;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** The little linear algebra that it takes to validate a description and to know its mean rate. */
final class RateMatrices {
    static final int MOST_PHASES = 500;

    private RateMatrices() {}

    static List<List<Double>> square(String field, List<List<Double>> rows, int size, boolean negativeDiagonal) {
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

    static double[][] array(List<List<Double>> rows) {
        return rows.stream()
                .map(row -> row.stream().mapToDouble(x -> x).toArray())
                .toArray(double[][]::new);
    }

    /** The first state that cannot reach any target along positive entries, or −1. */
    static int firstCutOff(double[][] links, boolean[] targets) {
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

    static boolean irreducible(double[][] links) {
        boolean[] first = new boolean[links.length];
        first[0] = true;
        return firstCutOff(links, first) < 0 && firstCutOff(transpose(links), first) < 0;
    }

    /** The stationary vector of the irreducible chain with these rates or probabilities; the diagonal is ignored. */
    static double[] stationary(double[][] links) {
        int n = links.length;
        double[][] balance = transpose(links);
        for (int i = 0; i < n; i++) {
            int from = i;
            balance[i][i] = -IntStream.range(0, n)
                    .filter(j -> j != from)
                    .mapToDouble(j -> links[from][j])
                    .sum();
        }
        Arrays.fill(balance[0], 1);
        double[] total = new double[n];
        total[0] = 1;
        return solve(balance, total);
    }

    static double[][] transpose(double[][] matrix) {
        return MatrixUtils.createRealMatrix(matrix).transpose().getData();
    }

    static double[] solve(double[][] matrix, double[] right) {
        return new LUDecomposition(MatrixUtils.createRealMatrix(matrix), Double.MIN_NORMAL)
                .getSolver()
                .solve(new ArrayRealVector(right))
                .toArray();
    }
}
