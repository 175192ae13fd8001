package dev.lindley.study;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discrete;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Normal;
import dev.lindley.model.Pareto;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import java.util.List;
import java.util.SplittableRandom;

/** Draws laws, arrival processes and batches of every kind, from a seed. */
final class RandomLaws {
    private final SplittableRandom random;
    private final double unit;
    private final boolean ties;

    /** The density 2x on [0, 1], stretched. */
    private record Ramp(double max) implements CustomLaw {
        @Override
        public double quantile(double p) {
            return max * Math.sqrt(p);
        }

        @Override
        public double moment(int order) {
            return 2 * Math.pow(max, order) / (order + 2);
        }
    }

    /**
     * @param unit what every time is multiplied by; the draws do not depend on it
     * @param ties whether most laws take only a few whole values, so that events keep coinciding
     */
    RandomLaws(SplittableRandom random, double unit, boolean ties) {
        this.random = random;
        this.unit = unit;
        this.ties = ties;
    }

    /** A law whose mean is about this, in the draws' own unit. It is exponential often enough for solvers to apply. */
    Law law(double mean) {
        if (ties && random.nextInt(5) > 0) {
            return lattice(Math.max(1, Math.rint(mean)));
        }
        return random.nextBoolean() ? Exponential.withMean(mean * unit) : anyShape(mean * unit);
    }

    /** A process with a mean gap of about this. */
    Arrivals process(double gap) {
        return switch (random.nextInt(8)) {
            case 0 -> bursts(1 / (gap * unit));
            case 1 ->
                new MarkovRenewal(List.of(
                        new MarkovRenewal.Transition("quiet", "quiet", 0.5, law(1.5 * gap)),
                        new MarkovRenewal.Transition("quiet", "busy", 0.5, law(gap)),
                        new MarkovRenewal.Transition("busy", "quiet", 1, law(0.5 * gap))));
            default -> gaps(gap);
        };
    }

    /** Poisson arrivals, or other independent gaps. */
    Arrivals gaps(double gap) {
        return ties || random.nextInt(4) == 0 ? new Renewal(law(gap)) : Poisson.withRate(1 / (gap * unit));
    }

    Batch batch() {
        return switch (random.nextInt(3)) {
            case 0 -> new Batch.Fixed(2);
            case 1 -> new Batch.Geometric(1.5);
            default -> new Batch.Table(List.of(0.5, 0.0, 0.5));
        };
    }

    /** Tails are light, since intervals from short runs make no promise for heavy ones. */
    private Law anyShape(double mean) {
        double rate = 1 / mean;
        return switch (random.nextInt(14)) {
            case 0 -> new Erlang(random.nextInt(2, 4), mean);
            case 1 -> new Gamma(random.nextDouble(0.7, 3), mean);
            case 2 -> Hyperexponential.balanced(mean, random.nextDouble(1.1, 1.5));
            case 3 ->
                new PhaseType(List.of(0.5, 0.5), List.of(List.of(-2 * rate, rate), List.of(0.5 * rate, -1.5 * rate)));
            case 4 -> new Deterministic(mean);
            case 5 -> new Uniform(0.5 * mean, 1.5 * mean);
            case 6 -> new Triangular(0, random.nextDouble(0.7, 1) * mean, 2 * mean);
            case 7 -> new Normal(0.8 * mean, random.nextDouble(0.2, 0.8) * mean);
            case 8 -> new Lognormal(mean, random.nextDouble(0.2, 0.7));
            case 9 -> new Weibull(mean, random.nextDouble(0.3, 1.2));
            case 10 -> new Pareto(random.nextDouble(9, 14), mean);
            case 11 -> new Empirical(List.of(0.25 * mean, 0.25 * mean, 2.5 * mean));
            case 12 -> new Discrete(List.of(0.0, 0.5 * mean, 2 * mean), List.of(0.2, 0.4, 0.4));
            default -> new Ramp(1.5 * mean);
        };
    }

    private Law lattice(double mean) {
        List<Double> values = List.of((mean - 1) * unit, mean * unit, (mean + 1) * unit);
        return switch (random.nextInt(3)) {
            case 0 -> new Deterministic(mean * unit);
            case 1 -> new Empirical(values);
            default -> new Discrete(values, List.of(0.25, 0.5, 0.25));
        };
    }

    /** Two phases with a third and five thirds of the rate.  */
    private MarkovianArrivals bursts(double rate) {
        double change = rate * random.nextDouble(0.3, 3);
        return new MarkovianArrivals(
                List.of(List.of(-change - rate / 3, change), List.of(change, -change - 5 * rate / 3)),
                List.of(List.of(rate / 3, 0.0), List.of(0.0, 5 * rate / 3)));
    }
}
