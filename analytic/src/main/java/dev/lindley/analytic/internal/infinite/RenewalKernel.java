package dev.lindley.analytic.internal.infinite;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.math3.special.Gamma.logGamma;

import dev.lindley.analytic.internal.law.Quadrature;
import dev.lindley.analytic.internal.loss.ErlangLoss;
import dev.lindley.analytic.internal.loss.LossGroup;
import dev.lindley.analytic.internal.phasetype.ArrivalChain;
import dev.lindley.analytic.internal.phasetype.ServiceMix;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.Station;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A Markov renewal arrival process as Machihara's theorems need it.
 *
 * @param shares the invariant vector q of the states at arrivals, as a row
 * @param renewal s ↦ Φ(s)(I − Φ(s))⁻¹, where Φ is the Laplace-Stieltjes transform of the semi-Markov kernel
 * @param cost about how many operations one value of that takes
 */
public record RenewalKernel(Matrix shares, double rate, DoubleFunction<Matrix> renewal, double cost) {
    static RenewalKernel of(MarkovRenewal process) {
        List<String> states = process.states();
        int n = states.size();
        Map<Law, Quadrature> rules = new HashMap<>();
        process.transitions().forEach(t -> rules.computeIfAbsent(t.time(), Quadrature::new));
        Matrix shares =
                Matrix.row(process.stateShares().stream().mapToDouble(x -> x).toArray());
        return new RenewalKernel(
                shares,
                process.meanRate().orElseThrow(),
                s -> {
                    double[] deficits = new double[n];
                    Matrix transform = Matrix.of(
                            n,
                            n,
                            to -> process.transitions().forEach(t -> {
                                Quadrature time = requireNonNull(rules.get(t.time()));
                                int from = states.indexOf(t.from());
                                deficits[from] += t.probability() * time.transformDeficit(s);
                                to.add(from, states.indexOf(t.to()), t.probability() * time.transform(s));
                            }));
                    return transform.times(transform.timeBefore(deficits));
                },
                2e4 * rules.size() + 4.0 * n * n * n);
    }

    /** For a MAP, Φ(I − Φ)⁻¹ = (sI − D₀ − D₁)⁻¹D₁. */
    static RenewalKernel of(ArrivalChain chain) {
        Matrix arrivals = chain.matrix(true);
        Matrix all = chain.matrix(false).plus(arrivals);
        Matrix flow = Matrix.row(chain.stationary()).times(arrivals);
        return new RenewalKernel(
                flow.times(1 / flow.sum()),
                flow.sum(),
                s -> all.timeBefore(constant(chain.phases(), s)).times(arrivals),
                4 * Math.pow(chain.phases(), 3));
    }

    /** The overflow of a station: by Theorem 3.3 for a loss group with Poisson arrivals, else from the station's whole chain. */
    public static RenewalKernel overflowOf(Station primary) {
        return LossGroup.POISSON_PHASE_TYPE.covers(primary)
                ? lossGroup(
                        primary.arrivals().poissonRate().orElseThrow(),
                        PhaseLaw.of(primary.service()).orElseThrow(),
                        primary.servers())
                : of(ArrivalChain.overflowOf(primary));
    }

    /**
     * Theorem 3.3, for any number of phases. Φₙ is the transform of the time from n busy trunks to the next arrival that
     * finds n: Φₙ = λ(sI + λI + outflow − Aₙ,ₙ₋₁Φₙ₋₁Kₙ₋₁,ₙ)⁻¹. The states are the mixes of phases when all trunks are busy.
     */
    public static RenewalKernel lossGroup(double rate, PhaseLaw holding, int trunks) {
        ServiceMix service = new ServiceMix(holding);
        Limits.states(trunks * (100 + service.count(trunks)));
        double cost = IntStream.rangeClosed(0, trunks)
                .mapToDouble(n -> 500 + 2 * Math.pow(service.count(n), 3))
                .sum();
        Limits.operations(cost);
        double blocking = ErlangLoss.blocking(trunks, rate * holding.moments().mean());
        return new RenewalKernel(
                sharesWhenFull(service, holding, trunks),
                rate * blocking,
                s -> renewalOfOverflow(service, rate, trunks, s),
                cost);
    }

    /** Given that all trunks are busy, their phases are independent, so the mix is multinomial. */
    private static Matrix sharesWhenFull(ServiceMix service, PhaseLaw holding, int trunks) {
        double[] time = holding.timeInPhases();
        double mean = Arrays.stream(time).sum();
        double orderings = logGamma(trunks + 1.0);
        Matrix shares = Matrix.row(service.mixes(trunks).keySet().stream()
                .mapToDouble(mix -> IntStream.range(0, time.length)
                        .mapToDouble(l -> mix.get(l) * Math.log(time[l] / mean) - logGamma(mix.get(l) + 1.0))
                        .sum())
                .map(log -> Math.exp(log + orderings))
                .toArray());
        return shares.times(1 / shares.sum());
    }

    /** Each row's deficit 1 − ΣΦ is carried beside Φ as a sum of positive terms, since it would cancel for a small s. */
    private static Matrix renewalOfOverflow(ServiceMix service, double rate, int trunks, double s) {
        Matrix transform = Matrix.row(rate / (s + rate));
        double[] deficits = {s / (s + rate)};
        for (int n = 1; n <= trunks; n++) {
            double[] lostBelow = deficits;
            double[] lost = constant(service.mixes(n).size(), s);
            service.ends(n, (from, to, end) -> lost[from] += end * lostBelow[to]);
            Matrix dwell = excursions(service, n, transform)
                    .timeBefore(Arrays.stream(lost).map(x -> x + rate).toArray());
            transform = dwell.times(rate);
            deficits = dwell.times(Matrix.of(
                            lost.length,
                            1,
                            to -> IntStream.range(0, lost.length).forEach(i -> to.add(i, 0, lost[i]))))
                    .toArray();
        }
        return transform.times(transform.timeBefore(deficits));
    }

    /** The moves within level n, and those through the levels below it; the outer factors are sparse. */
    private static Matrix excursions(ServiceMix service, int n, Matrix below) {
        int size = service.mixes(n).size();
        Matrix back = Matrix.of(
                below.rows(),
                size,
                into -> service.starts(n - 1, (via, to, p) -> {
                    for (int from = 0; from < below.rows(); from++) {
                        into.add(from, to, below.get(from, via) * p);
                    }
                }));
        return Matrix.of(size, size, into -> {
            service.changes(n, into);
            service.ends(n, (from, via, end) -> {
                for (int to = 0; to < size; to++) {
                    into.add(from, to, end * back.get(via, to));
                }
            });
        });
    }

    private static double[] constant(int length, double value) {
        return DoubleStream.generate(() -> value).limit(length).toArray();
    }
}
