package dev.lindley.analytic.internal.infinite;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.analytic.internal.phasetype.ArrivalChain;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.NoAnswerException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The number busy in a MAP/Hm/∞ queue. An arrival of a given age is still there with probability h(age), so counting
 * those from the distant past to now is a linear differential equation: vₙ′ = vₙ(D₀ + (1 − h)D₁) + h·vₙ₋₁D₁.
 */
final class ThinnedChain implements FirstOrderDifferentialEquations {
    /** The probability that a stage may drop, far below the error of the integration. */
    private static final double NEGLIGIBLE = 1e-17;

    /** Each halves the age, so more would save little. */
    private static final int MOST_STAGES = 6;

    private final ArrivalChain chain;
    private final PhaseLaw service;
    private final int counts;
    private final double[] outflows;

    /** The arrivals between two ages, by the end of which fewer than {@code counts} have been counted. */
    private record Stage(double oldest, double youngest, int counts) {}

    private ThinnedChain(ArrivalChain chain, PhaseLaw service, int counts) {
        this.chain = chain;
        this.service = service;
        this.counts = counts;
        outflows = ratesOutOf(chain, move -> true);
    }

    /** The probabilities of the first {@code counts} numbers; the rest do not affect them. */
    static BusyServers solve(ArrivalChain chain, PhaseLaw service, int counts) {
        double[] shares = chain.stationary();
        double rate = chain.rate();
        double age = BusyServers.oldest(service, rate);
        double fastest = StatUtils.max(ratesOutOf(chain, move -> true));
        // The first probability alone is among the default metrics, which must stay quick.
        Limits.operations(4
                * fastest
                * age
                * (counts == 1 ? 1000 : counts)
                * (chain.moves().size() + 20.0 * chain.phases()));
        double[] v = shares.clone();
        for (Stage stage : stages(chain, service, counts, rate, age)) {
            ThinnedChain equation = new ThinnedChain(chain, service, stage.counts());
            v = equation.widen(v);
            equation.integrate(v, stage, fastest, equation.tolerances(shares, rate));
        }
        double[] anyTime = new double[counts];
        double[] atArrivals = new double[counts];
        for (int n = 0; n < counts; n++) {
            for (int i = 0; i < shares.length; i++) {
                anyTime[n] += v[i * counts + n];
            }
            for (ArrivalChain.Move move : chain.moves()) {
                atArrivals[n] += move.arrival() ? v[move.from() * counts + n] * move.rate() / rate : 0;
            }
        }
        return new BusyServers(anyTime, atArrivals);
    }

    /**
     * Most of the past leaves hardly anyone, so it needs few of the probabilities. Those who are left of the arrivals beyond
     * an age are no more than a Poisson number of mean m, that of the busiest phase, and P(N ≥ k) ≤ mᵏ/k!. An arrival may see
     * the dropped part magnified, by as much as that phase's rate is of the mean rate.
     */
    private static List<Stage> stages(ArrivalChain chain, PhaseLaw service, int counts, double rate, double oldest) {
        double busiest = StatUtils.max(ratesOutOf(chain, ArrivalChain.Move::arrival));
        List<Stage> stages = new ArrayList<>();
        double age = oldest;
        while (stages.size() < MOST_STAGES) {
            double mean = busiest * BusyServers.timeLeftBeyond(service, age / 2);
            int needed = 1;
            for (double tail = mean; needed < counts && tail > NEGLIGIBLE * rate / busiest; tail *= mean / needed) {
                needed++;
            }
            if (needed == counts) {
                break;
            }
            stages.add(new Stage(age, age / 2, needed));
            age /= 2;
        }
        stages.add(new Stage(age, 0, counts));
        return stages;
    }

    /** By phase, the total rate of these moves. */
    private static double[] ratesOutOf(ArrivalChain chain, Predicate<ArrivalChain.Move> chosen) {
        double[] rates = new double[chain.phases()];
        chain.moves().stream().filter(chosen).forEach(move -> rates[move.from()] += move.rate());
        return rates;
    }

    /** The probabilities of an earlier stage, with zeros for the numbers that it did not reach. */
    private double[] widen(double[] v) {
        int before = v.length / chain.phases();
        double[] wider = new double[getDimension()];
        for (int i = 0; i < chain.phases(); i++) {
            System.arraycopy(v, i * before, wider, i * counts, before);
        }
        return wider;
    }

    /** A light overflow comes from phases that are rare in time, so each phase's error is weighed against its own share. */
    private double[] tolerances(double[] shares, double rate) {
        double fastestArrivals = chain.moves().stream()
                .filter(ArrivalChain.Move::arrival)
                .mapToDouble(ArrivalChain.Move::rate)
                .max()
                .orElseThrow();
        return IntStream.range(0, getDimension())
                .mapToDouble(i -> Math.min(1e-15, 1e-13 * Math.max(shares[i / counts], rate / fastestArrivals)))
                .toArray();
    }

    /** Over the stage, in place. No step may outrun the fastest phase, or the method would be unstable. */
    private void integrate(double[] v, Stage stage, double fastest, double[] absoluteTolerances) {
        double scale = Math.max(
                fastest,
                IntStream.range(0, service.phases())
                        .mapToDouble(service::exitRate)
                        .max()
                        .orElseThrow());
        double[] relativeTolerances =
                DoubleStream.generate(() -> 1e-12).limit(v.length).toArray();
        var integrator =
                new DormandPrince853Integrator(1e-6 / scale, 2.5 / fastest, absoluteTolerances, relativeTolerances);
        // Almost nothing moves at first, which misleads the integrator's own guess at a step.
        integrator.setInitialStepSize(1 / scale);
        try {
            integrator.integrate(this, -stage.oldest(), v, -stage.youngest(), v);
        } catch (NumberIsTooSmallException | MaxCountExceededException tooStiff) {
            throw new NoAnswerException(INACCURATE, "the equations of the number busy are too stiff to integrate");
        }
    }

    @Override
    public int getDimension() {
        return chain.phases() * counts;
    }

    @Override
    public void computeDerivatives(double time, double[] v, double[] slope) {
        double stays = BusyServers.stillThere(service, -time);
        for (int i = 0; i < outflows.length; i++) {
            for (int n = i * counts; n < (i + 1) * counts; n++) {
                slope[n] = -outflows[i] * v[n];
            }
        }
        for (ArrivalChain.Move move : chain.moves()) {
            int from = move.from() * counts;
            int to = move.to() * counts;
            double counted = move.arrival() ? move.rate() * stays : 0;
            double passed = move.rate() - counted;
            for (int n = 0; n < counts; n++) {
                slope[to + n] += passed * v[from + n];
            }
            for (int n = 1; n < counts && counted > 0; n++) {
                slope[to + n] += counted * v[from + n - 1];
            }
        }
    }
}
