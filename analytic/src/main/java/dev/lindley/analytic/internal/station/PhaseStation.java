package dev.lindley.analytic.internal.station;

import dev.lindley.analytic.internal.law.Stages;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.markov.QuasiBirthDeath;
import dev.lindley.model.Batch;
import dev.lindley.model.Station;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * MAP/PH/c as a quasi-birth-death process whose level is the number present.
 *
 * <p>A batch would jump several levels. Instead its members enter one by one in extra phases, during which service and
 * arrivals stand still; leaving out the time spent in those phases gives the real process exactly.
 */
final class PhaseStation {
    final ServiceMix service;
    private final Station station;
    /** The outer phase is the arrival process's, with the state of a batch that is entering. */
    private final Matrix silent;

    private final Matrix entering;
    /** 1 on the diagonal for the phases in which time really passes. */
    private final Matrix real;

    private PhaseStation(Station station, ArrivalChain arrivals, PhaseLaw law) {
        this.station = station;
        service = new ServiceMix(law);
        Batch batch = station.customers().batch();
        int a = arrivals.phases();
        double[] larger = batch.isSingle()
                ? new double[] {1}
                : batch instanceof Batch.Geometric ? new double[] {1, 1 - 1 / batch.mean()} : Stages.larger(batch);
        int size = Limits.states((double) a * larger.length);
        double pace = 1 / station.service().mean();
        silent = Matrix.of(size, size, arrivals.matrix(false)::forEachPositive);
        real = Matrix.of(size, size, to -> IntStream.range(0, a).forEach(i -> to.add(i, i, 1)));
        // In block b, b members have entered and more follow.
        entering = Matrix.of(size, size, to -> {
            for (int b = 0; b < larger.length; b++) {
                boolean repeats = b > 0 && batch instanceof Batch.Geometric;
                double more = repeats ? larger[1] : b + 1 < larger.length ? larger[b + 1] / larger[b] : 0;
                int from = b * a;
                int next = repeats ? from : from + a;
                (b == 0 ? arrivals.matrix(true) : Matrix.identity(a).times(pace)).forEachPositive((i, j, rate) -> {
                    to.add(from + i, j, rate * (1 - more));
                    if (more > 0) {
                        to.add(from + i, next + j, rate * more);
                    }
                });
            }
        });
    }

    static Optional<PhaseStation> of(Station s) {
        if (!StationSolution.isPlain(s)
                || (s.population() != Station.UNLIMITED
                        && s.arrivals().poissonRate().isEmpty())) {
            return Optional.empty();
        }
        return PhaseLaw.of(s.service())
                .flatMap(law -> ArrivalChain.of(s.arrivals()).map(arrivals -> new PhaseStation(s, arrivals, law)));
    }

    int busy(int level) {
        return Math.min(level, station.servers());
    }

    double phases(int level) {
        return silent.rows() * service.count(busy(level));
    }

    /** The blocks of a level. At a full one, arrivals change only the outer phase. */
    QuasiBirthDeath.Blocks blocks(int level, boolean full) {
        QuasiBirthDeath.Blocks b = withoutRefusals(level, full);
        return full ? new QuasiBirthDeath.Blocks(b.down(), b.within().plus(b.up()), b.up().times(0)) : b;
    }

    /** As {@link #blocks}, but at a full level {@code up} holds the refusals. */
    QuasiBirthDeath.Blocks withoutRefusals(int level, boolean full) {
        int busy = busy(level);
        Matrix same = Matrix.identity(service.mixes(busy).size());
        Matrix down = level == 0
                ? Matrix.row(0)
                : product(real, level > busy ? service.replacements(busy) : service.ends(busy));
        Matrix up = product(
                entering.times(sources(level)), full || level >= station.servers() ? same : service.starts(busy));
        return new QuasiBirthDeath.Blocks(down, product(silent, same).plus(product(real, service.changes(busy))), up);
    }

    /** A column with 1 for each phase in which time really passes. */
    Matrix realTime(int level) {
        return column(real.rowSums(), level);
    }

    /** A column of the rates at which customers arrive. */
    Matrix customerRates(int level) {
        return column(entering.times(sources(level)).rowSums(), level);
    }

    /** A column of the rates at which batches arrive. */
    Matrix instantRates(int level) {
        return column(real.times(entering).times(sources(level)).rowSums(), level);
    }

    /** The rate at which customers arrive in each phase, by the mix of services that they find. */
    Matrix customerRatesByMix(int level) {
        double[] rates = entering.times(sources(level)).rowSums();
        return product(
                Matrix.of(
                        rates.length, 1, to -> IntStream.range(0, rates.length).forEach(i -> to.add(i, 0, rates[i]))),
                Matrix.identity(service.mixes(busy(level)).size()));
    }

    private double sources(int level) {
        return station.population() == Station.UNLIMITED ? 1 : station.population() - level;
    }

    private Matrix column(double[] outer, int level) {
        int mixes = service.mixes(busy(level)).size();
        return Matrix.of(
                outer.length * mixes,
                1,
                to -> IntStream.range(0, outer.length * mixes).forEach(i -> to.add(i, 0, outer[i / mixes])));
    }

    /** The Kronecker product of non-negative matrices. */
    private static Matrix product(Matrix outer, Matrix inner) {
        return Matrix.of(
                outer.rows() * inner.rows(),
                outer.columns() * inner.columns(),
                to -> outer.forEachPositive((i, j, x) -> inner.forEachPositive(
                        (k, l, y) -> to.add(i * inner.rows() + k, j * inner.columns() + l, x * y))));
    }
}
