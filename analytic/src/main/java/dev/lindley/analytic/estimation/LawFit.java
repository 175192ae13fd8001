package dev.lindley.analytic.estimation;

import static org.apache.commons.math3.special.Gamma.digamma;
import static org.apache.commons.math3.special.Gamma.logGamma;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.Require;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;

/** The candidate laws for a duration, each fitted by maximum likelihood with unfinished durations as censored. */
public enum LawFit {
    EXPONENTIAL(1),
    /** The number of stages is estimated too. */
    ERLANG(2),
    GAMMA(2),
    LOGNORMAL(2),
    WEIBULL(2),
    UNIFORM(2),
    /** Two phases, by the EM algorithm. */
    HYPEREXPONENTIAL(3);

    private final int parameters;

    LawFit(int parameters) {
        this.parameters = parameters;
    }

    /** How many parameters are estimated, for Akaike's criterion. */
    public int parameters() {
        return parameters;
    }

    /** Empty where no maximum exists within the law's limits, as for constant data, or zeros under a law that has none. */
    public Optional<Law> fit(Durations data) {
        if (data.finished.length == 0 || !(data.exponentialMean() > 0)) {
            return Optional.empty();
        }
        boolean positive = Arrays.stream(data.finished).allMatch(x -> x > 0);
        if (this != EXPONENTIAL && (data.isConstant() || !(positive || this == UNIFORM || this == HYPEREXPONENTIAL))) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    switch (this) {
                        case EXPONENTIAL -> new Exponential(data.exponentialMean());
                        case ERLANG -> erlang(data);
                        case GAMMA ->
                            censored(data, gamma(data.finished), (mean, cv) -> new Gamma(1 / (cv * cv), mean));
                        case LOGNORMAL -> censored(data, lognormal(data.finished), Lognormal::new);
                        case WEIBULL -> weibull(data);
                        case UNIFORM -> uniform(data);
                        case HYPEREXPONENTIAL -> hyperexponential(data, 2);
                    });
        } catch (BadInputException outsideTheLimits) {
            return Optional.empty();
        }
    }

    /** The shape k solves ln k − ψ(k) = ln mean − mean of the logarithms, and lies between 1/2s and 1/s for that difference s. */
    private static Gamma gamma(double[] x) {
        double mean = StatUtils.mean(x);
        double s = -Arrays.stream(x).map(v -> Math.log(v / mean)).average().orElseThrow();
        double shape = s < 1e-4
                ? 1 / (2 * s) + 1.0 / 6
                : new BrentSolver(1e-12, 1e-12).solve(500, k -> Math.log(k) - digamma(k) - s, 0.4 / s, 1.1 / s);
        return new Gamma(shape, mean);
    }

    /** The likelihood has one peak in the shape, so the best whole number is next to the gamma law's. */
    private static Law erlang(Durations data) {
        Gamma free = (Gamma) censored(data, gamma(data.finished), (mean, cv) -> new Gamma(1 / (cv * cv), mean));
        return IntStream.of((int) free.shape(), (int) free.shape() + 1)
                .filter(r -> r >= 1)
                .<Law>mapToObj(r -> new Erlang(
                        r,
                        data.unfinished.length == 0
                                ? free.mean()
                                : free.mean()
                                        * Math.exp(ProfileLikelihood.peak(
                                                x -> data.logLikelihood(new Erlang(r, free.mean() * Math.exp(x))),
                                                0,
                                                1 / Math.sqrt((double) r * data.finished.length)))))
                .max(Comparator.comparingDouble(data::logLikelihood))
                .orElseThrow();
    }

    private static Lognormal lognormal(double[] x) {
        double[] logs = Arrays.stream(x).map(Math::log).toArray();
        double variance = StatUtils.populationVariance(logs);
        return new Lognormal(Math.exp(StatUtils.mean(logs) + variance / 2), Math.sqrt(Math.expm1(variance)));
    }

    /** The shape k solves Σ xᵏ ln x / Σ xᵏ − 1/k = the mean of ln x over the finished; the sums include the unfinished. */
    private static Law weibull(Durations data) {
        double[] logs = DoubleStream.concat(Arrays.stream(data.finished), Arrays.stream(data.unfinished))
                .map(Math::log)
                .toArray();
        double largest = StatUtils.max(logs);
        double centre = StatUtils.mean(logs, 0, data.finished.length) - largest;
        UnivariateFunction score = k -> {
            double powers = 0;
            double weighted = 0;
            for (double log : logs) {
                double power = Math.exp(k * (log - largest));
                powers += power;
                weighted += power * (log - largest);
            }
            return weighted / powers - 1 / k - centre;
        };
        Require.that(score.value(0.1) < 0 && score.value(1000) > 0, "cv", "is out of range");
        double shape = Math.exp(
                new BrentSolver(1e-9).solve(500, y -> score.value(Math.exp(y)), Math.log(0.1), Math.log(1000)));
        double logScale = largest
                + Math.log(Arrays.stream(logs)
                                        .map(log -> Math.exp(shape * (log - largest)))
                                        .sum()
                                / data.finished.length)
                        / shape;
        return new Weibull(
                Math.exp(logScale + logGamma(1 + 1 / shape)),
                Math.sqrt(Math.expm1(logGamma(1 + 2 / shape) - 2 * logGamma(1 + 1 / shape))));
    }

    private static Law uniform(Durations data) {
        double least = StatUtils.min(data.finished);
        double most = StatUtils.max(data.finished);
        double longest = Arrays.stream(data.unfinished).max().orElse(0);
        return new Uniform(least, longest < most ? most : longest + (longest - least) / data.finished.length);
    }

    /** Improves a fit to the finished durations until it accounts for the unfinished too. */
    private static Law censored(Durations data, Law start, BiFunction<Double, Double, Law> family) {
        if (data.unfinished.length == 0) {
            return start;
        }
        Moments moments = Laws.moments(start);
        Function<double[], Law> at = x -> family.apply(Math.exp(x[0]), Math.exp(x[1]));
        double[] best = new SimplexOptimizer(new SimpleValueChecker(-1, 1e-7, 400))
                .optimize(
                        new MaxEval(5000),
                        GoalType.MAXIMIZE,
                        new NelderMeadSimplex(2, 0.1),
                        new ObjectiveFunction(x -> Math.max(-1e300, data.logLikelihood(at.apply(x)))),
                        new InitialGuess(
                                new double[] {Math.log(data.exponentialMean()), Math.log(moments.sd() / moments.mean())
                                }))
                .getPoint();
        return at.apply(best);
    }

    /** A mixture of this many exponential phases, by the EM algorithm from phases spread over a factor of about ten. */
    public static Hyperexponential hyperexponential(Durations data, int phases) {
        Require.between("phases", phases, 1, 10);
        double mean = data.exponentialMean();
        double[] all = DoubleStream.concat(Arrays.stream(data.finished), Arrays.stream(data.unfinished))
                .map(x -> x / mean)
                .toArray();
        double[] weights =
                DoubleStream.generate(() -> 1.0 / phases).limit(phases).toArray();
        double[] rates = IntStream.range(0, phases)
                .mapToDouble(k -> Math.pow(6, (phases - 1) / 2.0 - k))
                .toArray();
        double before = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < 2000; round++) {
            double logLikelihood = improve(all, data.finished.length, weights, rates);
            if (!(logLikelihood - before > 1e-4)) {
                break;
            }
            before = logLikelihood;
        }
        return new Hyperexponential(
                Arrays.stream(weights).boxed().toList(),
                Arrays.stream(rates).map(rate -> rate / mean).boxed().toList());
    }

    /** One round of EM, in place. Returns the log-likelihood before it. */
    private static double improve(double[] all, int finished, double[] weights, double[] rates) {
        double[] members = new double[rates.length];
        double[] ends = new double[rates.length];
        double[] time = new double[rates.length];
        double[] shares = new double[rates.length];
        double slowest = StatUtils.min(rates);
        double logLikelihood = 0;
        for (int i = 0; i < all.length; i++) {
            double total = 0;
            for (int k = 0; k < rates.length; k++) {
                shares[k] = weights[k]
                        * (i < finished ? rates[k] : 1)
                        * (rates[k] == slowest ? 1 : Math.exp((slowest - rates[k]) * all[i]));
                total += shares[k];
            }
            logLikelihood += Math.log(total) - slowest * all[i];
            for (int k = 0; k < rates.length; k++) {
                members[k] += shares[k] / total;
                ends[k] += i < finished ? shares[k] / total : 0;
                time[k] += shares[k] / total * all[i];
            }
        }
        for (int k = 0; k < rates.length; k++) {
            weights[k] = members[k] / all.length;
            // Exact zeros would otherwise drive one rate to infinity.
            rates[k] = Math.max(1e-9, Math.min(1e6, ends[k] / time[k]));
        }
        return logLikelihood;
    }
}
