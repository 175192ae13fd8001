package dev.lindley.analytic.internal.law;

import static org.apache.commons.math3.special.Gamma.logGamma;
import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.Require;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** Moments and distribution functions of the laws. */
public final class Laws {
    private Laws() {}

    /** E[X^order], for orders up to 3. */
    public static double moment(Law law, int order) {
        double power = Math.pow(law.mean(), order);
        if (gammaShape(law) > 0) {
            return IntStream.range(0, order)
                    .mapToDouble(k -> 1 + k / gammaShape(law))
                    .reduce(power, (a, b) -> a * b);
        }
        if (law instanceof Uniform u) {
            return IntStream.rangeClosed(0, order)
                            .mapToDouble(k -> Math.pow(u.min(), k) * Math.pow(u.max(), order - k))
                            .sum()
                    / (order + 1);
        }
        if (law instanceof Lognormal l) {
            return power * Math.pow(1 + l.cv() * l.cv(), order * (order - 1) / 2.0);
        }
        if (law instanceof Weibull w) {
            return Math.pow(w.scale(), order) * Math.exp(logGamma(1 + order / w.shape()));
        }
        if (law instanceof Empirical e) {
            return e.values().stream().mapToDouble(x -> Math.pow(x, order)).sum()
                    / e.values().size();
        }
        if (law instanceof CustomLaw custom) {
            return custom.moment(order);
        }
        return PhaseLaw.of(law).map(phases -> phases.moment(order)).orElse(power);
    }

    public static Moments moments(Law law) {
        double mean = law.mean();
        if (law instanceof Deterministic) {
            return new Moments(mean, 0);
        }
        if (law instanceof Uniform u) {
            return new Moments(mean, (u.max() - u.min()) / Math.sqrt(12));
        }
        if (law instanceof Empirical e) {
            return new Moments(
                    mean,
                    Math.sqrt(e.values().stream()
                                    .mapToDouble(x -> (x - mean) * (x - mean))
                                    .sum()
                            / e.values().size()));
        }
        return gammaShape(law) > 0
                ? new Moments(mean, mean / Math.sqrt(gammaShape(law)))
                : Moments.raw(mean, moment(law, 2));
    }

    public static Distribution distribution(Law law) {
        double mean = law.mean();
        double k = gammaShape(law);
        if (k == 1) {
            return new Formula(law, x -> Math.exp(-x / mean), x -> Math.exp(-x / mean) / mean);
        }
        if (k > 0) {
            double constant = k * Math.log(k) - k - logGamma(k);
            return new Formula(
                    law,
                    x -> regularizedGammaQ(k, k * x / mean),
                    x -> x > 0 ? Math.exp(k * (Math.log(x / mean) - (x / mean - 1)) + constant) / x : 0);
        }
        if (law instanceof Hyperexponential h) {
            return new Formula(
                    law,
                    x -> mixture(h, rate -> Math.exp(-rate * x)),
                    x -> mixture(h, rate -> rate * Math.exp(-rate * x)));
        }
        if (law instanceof Uniform u) {
            double width = u.max() - u.min();
            return new Formula(
                    law,
                    x -> Math.max(0, Math.min(1, (u.max() - x) / width)),
                    x -> x >= u.min() && x <= u.max() ? 1 / width : 0);
        }
        if (law instanceof Lognormal l) {
            double centre = l.logMean();
            double spread = l.logSd() * Math.sqrt(2);
            return new Formula(
                    law,
                    x -> Erf.erfc((Math.log(x) - centre) / spread) / 2,
                    x -> x > 0
                            ? Math.exp(-Math.pow((Math.log(x) - centre) / spread, 2))
                                    / (x * spread * Math.sqrt(Math.PI))
                            : 0);
        }
        if (law instanceof Weibull w) {
            double shape = w.shape();
            double scale = w.scale();
            return new Formula(
                    law,
                    x -> Math.exp(-Math.pow(x / scale, shape)),
                    x -> x > 0 ? shape / x * Math.exp(shape * Math.log(x / scale) - Math.pow(x / scale, shape)) : 0);
        }
        if (law instanceof CustomLaw custom) {
            return new Formula(law, x -> invert(custom, x), x -> Double.NaN);
        }
        return law instanceof PhaseType ? PhaseLaw.of(law).orElseThrow() : new Atoms(atoms(law), moments(law));
    }

    /** The shape, if this is a gamma law under any name; otherwise 0. */
    static double gammaShape(Law law) {
        return law.exponentialRate().isPresent()
                ? 1
                : law instanceof Erlang erlang ? erlang.stages() : law instanceof Gamma gamma ? gamma.shape() : 0;
    }

    /** The equally likely values of a discrete law, in order; none for a continuous one. */
    static List<Double> atoms(Law law) {
        return law instanceof Empirical e
                ? e.values()
                : law instanceof Deterministic d ? List.of(d.value()) : List.of();
    }

    private static double mixture(Hyperexponential law, DoubleUnaryOperator ofRate) {
        double sum = 0;
        for (int i = 0; i < law.rates().size(); i++) {
            sum += law.probabilities().get(i) * ofRate.applyAsDouble(law.rates().get(i));
        }
        return sum;
    }

    private static double invert(CustomLaw law, double x) {
        double below = 0;
        for (double step = 0.5; step > 1e-16; step /= 2) {
            below += law.quantile(below + step) <= x ? step : 0;
        }
        return 1 - below;
    }

    private record Formula(Law law, DoubleUnaryOperator tail, DoubleUnaryOperator slope) implements Distribution {
        @Override
        public Moments moments() {
            return Laws.moments(law);
        }

        @Override
        public double survival(double x) {
            return x < 0 ? 1 : tail.applyAsDouble(x);
        }

        @Override
        public double density(double x) {
            return x < 0 ? 0 : slope.applyAsDouble(x);
        }

        @Override
        public double quantile(double p) {
            return law instanceof CustomLaw custom ? custom.quantile(p) : Distribution.super.quantile(p);
        }
    }

    private record Atoms(List<Double> values, Moments moments) implements Distribution {
        @Override
        public double survival(double x) {
            return (double) values.stream().filter(value -> value > x).count() / values.size();
        }

        @Override
        public double density(double x) {
            return 0;
        }

        @Override
        public double quantile(double p) {
            return values.get(Math.max(
                    0, (int) Math.ceil(Require.fraction("percentile", p) * values.size() - 1e-9) - 1));
        }
    }
}
