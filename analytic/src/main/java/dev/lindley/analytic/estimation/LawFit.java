package dev.lindley.analytic.estimation;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;
import static org.apache.commons.math3.special.Gamma.logGamma;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.internal.numeric.Roots;
import dev.lindley.analytic.internal.numeric.Special;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.Require;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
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

    private static final int MOST_ITERATIONS = 400;
    /** Stands for the logarithm of zero, which the simplex method cannot compare. */
    private static final double IMPOSSIBLE = -1e300;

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
        if (data.finished.length == 0 || !(data.exponentialMean() > 0) || !suits(data)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    switch (this) {
                        case EXPONENTIAL -> new Exponential(data.exponentialMean());
                        case ERLANG -> erlang(data);
                        case GAMMA -> gamma(data);
                        case LOGNORMAL -> censored(data, lognormal(data.finished), Lognormal::new);
                        case WEIBULL -> weibull(data);
                        case UNIFORM -> uniform(data);
                        case HYPEREXPONENTIAL -> hyperexponential(data, 2);
                    });
        } catch (BadInputException | NoAnswerException noMaximum) {
            return Optional.empty();
        }
    }

    private boolean suits(Durations data) {
        return switch (this) {
            case EXPONENTIAL -> true;
            case UNIFORM, HYPEREXPONENTIAL -> !data.isConstant();
            case ERLANG, GAMMA, LOGNORMAL, WEIBULL ->
                !data.isConstant() && Arrays.stream(data.finished).allMatch(x -> x > 0);
        };
    }

    private static Gamma gamma(Durations data) {
        return censored(data, gamma(data.finished), (mean, cv) -> new Gamma(1 / (cv * cv), mean));
    }

    /** The shape k solves ln k − ψ(k) = ln mean − mean of the logarithms, and lies between 1/2s and 1/s for that difference s. */
    private static Gamma gamma(double[] x) {
        double mean = StatUtils.mean(x);
        double s = -Arrays.stream(x).map(v -> Math.log(v / mean)).average().orElseThrow();
        double shape = Roots.between("the shape", k -> Special.logMinusDigamma(k) - s, 0.4 / s, 1.1 / s);
        return new Gamma(shape, mean);
    }

    /** The likelihood has one peak in the shape, so the best whole number is next to the gamma law's. */
    private static Law erlang(Durations data) {
        Gamma free = gamma(data);
        return IntStream.of((int) free.shape(), (int) free.shape() + 1)
                .filter(stages -> stages >= 1)
                .mapToObj(stages -> erlang(data, stages, free.mean()))
                .max(Comparator.comparingDouble(data::logLikelihood))
                .orElseThrow();
    }

    /** The best mean for these stages; without unfinished durations it is the gamma law's. */
    private static Erlang erlang(Durations data, int stages, double gammaMean) {
        if (data.unfinished.length == 0) {
            return new Erlang(stages, gammaMean);
        }
        DoubleFunction<Erlang> at = x -> new Erlang(stages, gammaMean * Math.exp(x));
        double spread = 1 / Math.sqrt((double) stages * data.finished.length);
        return at.apply(Profiles.peak(x -> data.logLikelihood(at.apply(x)), 0, spread));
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
        DoubleUnaryOperator score = k -> {
            double powers = 0;
            double weighted = 0;
            for (double log : logs) {
                double power = Math.exp(k * (log - largest));
                powers += power;
                weighted += power * (log - largest);
            }
            return weighted / powers - 1 / k - centre;
        };
        double shape = Math.exp(
                Roots.between("the shape", y -> score.applyAsDouble(Math.exp(y)), Math.log(0.1), Math.log(1000), 1e-9));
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
    private static <L extends Law> L censored(Durations data, L start, BiFunction<Double, Double, L> family) {
        if (data.unfinished.length == 0) {
            return start;
        }
        Moments moments = Laws.moments(start);
        Function<double[], L> at = x -> family.apply(moments.mean() * Math.exp(x[0]), Math.exp(x[1]));
        double[] guess = {Math.log(data.exponentialMean() / moments.mean()), Math.log(moments.sd() / moments.mean())};
        // At its last iteration the checker reports convergence, whether or not there is any.
        SimplexOptimizer simplex = new SimplexOptimizer(new SimpleValueChecker(-1, 1e-7, MOST_ITERATIONS));
        PointValuePair best = simplex.optimize(
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new NelderMeadSimplex(2, 0.1),
                new ObjectiveFunction(x -> Math.max(IMPOSSIBLE, data.logLikelihood(at.apply(x)))),
                new InitialGuess(guess));
        if (simplex.getIterations() >= MOST_ITERATIONS || !(best.getValue() > IMPOSSIBLE)) {
            throw new NoAnswerException(INACCURATE, "the search found no maximum of the likelihood");
        }
        return at.apply(best.getPoint());
    }

    /** A mixture of this many exponential phases, by the EM algorithm from phases spread over a factor of about ten. */
    public static Hyperexponential hyperexponential(Durations data, int phases) {
        Require.between("phases", phases, 1, 10);
        if (!(data.finished.length > 0 && data.exponentialMean() > 0)) {
            throw new NoAnswerException(TOO_LITTLE_DATA, "a law needs a finished duration, and one that took time");
        }
        return MixtureFit.of(data, phases);
    }
}
