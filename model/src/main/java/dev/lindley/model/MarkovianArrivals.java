package dev.lindley.model;

import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.model.internal.RateMatrices;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;

/** A Markovian arrival process: {@code d1} holds the rates of the phase changes that bring an arrival, {@code d0} the others. */
public record MarkovianArrivals(List<List<Double>> d0, List<List<Double>> d1) implements Arrivals {
    public MarkovianArrivals {
        d0 = RateMatrices.square("d0", d0, d0.size(), true);
        d1 = RateMatrices.square("d1", d1, d0.size(), false);

        Require.that(
                d1.stream().flatMap(List::stream).anyMatch(rate -> rate > 0),
                "d1",
                "has no positive rate, so nobody arrives");
        requireBalance(d0, d1);
        Require.that(
                RateMatrices.irreducible(generator(d0, d1)),
                "d0",
                "every phase must be reachable from every other, or the long run depends on the start");
    }

    /** The long-run share of time in each phase. */
    public List<Double> phaseShares() {
        return Arrays.stream(RateMatrices.stationary(generator(d0, d1))).boxed().toList();
    }

    @Override
    public OptionalDouble meanRate() {
        List<Double> shares = phaseShares();
        return OptionalDouble.of(IntStream.range(0, d1.size())
                .mapToDouble(i ->
                        shares.get(i) * d1.get(i).stream().mapToDouble(x -> x).sum())
                .sum());
    }

    @Override
    public Optional<Law> gaps() {
        return d1.size() == 1 ? Optional.of(Exponential.withRate(d1.get(0).get(0))) : Optional.empty();
    }

    /**
     * The diagonal of d0 repeats what the other rates say, so it may be rounded to six digits. But beside fast phase changes
     * that would hide a wrong arrival rate, so the error must be small beside those too, unless the rounding of the
     * last typed digits explains it.
     */
    private static void requireBalance(List<List<Double>> d0, List<List<Double>> d1) {
        double fastestArrivals =
                d1.stream().mapToDouble(RateMatrices::typedSum).max().orElseThrow();
        for (int i = 0; i < d0.size(); i++) {
            List<Double> row =
                    Stream.concat(d0.get(i).stream(), d1.get(i).stream()).toList();
            double sum = RateMatrices.typedSum(row);
            double rounding = RateMatrices.rounding(row);
            boolean smallBesideRow = Math.abs(sum) <= -1e-6 * row.get(i) + rounding;
            boolean smallBesideArrivals = Math.abs(sum) <= 1e-3 * fastestArrivals + rounding;
            Require.that(
                    smallBesideRow && (smallBesideArrivals || RateMatrices.balancesAsTyped(row)),
                    "d0",
                    "row " + (i + 1) + " of d0 + d1 must sum to zero, not " + Text.number(sum));
        }
    }

    private static double[][] generator(List<List<Double>> d0, List<List<Double>> d1) {
        return MatrixUtils.createRealMatrix(RateMatrices.array(d0))
                .add(MatrixUtils.createRealMatrix(RateMatrices.array(d1)))
                .getData();
    }

    @Override
    public <T> T accept(ArrivalsVisitor<T> visitor) {
        return visitor.markovian(this);
    }
}
