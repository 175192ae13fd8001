package dev.lindley.analytic.internal.infinite;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.analytic.internal.phasetype.ArrivalChain;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.NoAnswerException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/**
 * The number busy in a MAP/Hm/∞ queue. An arrival of a given age is still there with probability h(age), so counting
 * those from the distant past to now is a linear differential equation: vₙ′ = vₙ(D₀ + (1 − h)D₁) + h·vₙ₋₁D₁.
 */
final class ThinnedChain implements FirstOrderDifferentialEquations {
    private final ArrivalChain chain;
    private final PhaseLaw service;
    private final int counts;
    private final double[] outflows;

    private ThinnedChain(ArrivalChain chain, PhaseLaw service, int counts) {
        this.chain = chain;
        this.service = service;
        this.counts = counts;
        outflows = new double[chain.phases()];
        chain.moves().forEach(move -> outflows[move.from()] += move.rate());
    }

    /** The probabilities of the first {@code counts} numbers; the rest do not affect them. */
    static BusyServers solve(ArrivalChain chain, PhaseLaw service, int counts) {
        ThinnedChain equation = new ThinnedChain(chain, service, counts);
        double[] shares = chain.stationary();
        double rate = chain.rate();
        double age = BusyServers.oldest(service, rate);
        double fastest = Arrays.stream(equation.outflows).max().orElseThrow();
        // The first probability alone is among the default metrics, which must stay quick.
        Limits.operations(4
                * fastest
                * age
                * (counts == 1 ? 1000 : counts)
                * (chain.moves().size() + 20.0 * chain.phases()));
        double[] v = new double[equation.getDimension()];
        IntStream.range(0, shares.length).forEach(i -> v[i * counts] = shares[i]);
        equation.integrate(v, age, fastest, equation.tolerances(shares, rate));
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

    /** From this age to the present, in place. No step may outrun the fastest phase, or the method would be unstable. */
    private void integrate(double[] v, double age, double fastest, double[] absoluteTolerances) {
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
            integrator.integrate(this, -age, v, 0, v);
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
