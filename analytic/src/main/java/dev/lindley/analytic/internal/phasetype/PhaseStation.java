package dev.lindley.analytic.internal.phasetype;

import static dev.lindley.model.internal.Feature.BATCHES;
import static dev.lindley.model.internal.Feature.CAPACITY;
import static dev.lindley.model.internal.Feature.INFINITE_SERVERS;
import static dev.lindley.model.internal.Feature.MARKOVIAN_ARRIVALS;
import static dev.lindley.model.internal.Feature.MARKOV_RENEWAL_ARRIVALS;
import static dev.lindley.model.internal.Feature.POPULATION;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.law.BatchTail;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.markov.QuasiBirthDeath;
import dev.lindley.model.Batch;
import dev.lindley.model.Station;
import java.util.stream.IntStream;

/**
 * MAP/PH/c as a quasi-birth-death process whose level is the number present.
 *
 * <p>A batch would jump several levels. Instead its members enter one by one in extra phases, during which service and
 * arrivals stand still; leaving out the time spent in those phases gives the real process exactly.
 */
public final class PhaseStation {
    /** The stations whose overflow is a chain too. A refused batch would be several arrivals at one instant. */
    public static final Coverage<Station> PRIMARY_GROUPS = Coverage.ofStations()
            .handling(SEVERAL_SERVERS, CAPACITY, POPULATION, MARKOVIAN_ARRIVALS, MARKOV_RENEWAL_ARRIVALS)
            .handlingOverflowFrom(() -> PhaseStation.PRIMARY_GROUPS)
            .given(LawFamily.PHASE_TYPE.service())
            .given(LawFamily.PHASE_TYPE.gaps().onlyIf(station -> station.population() == Station.UNLIMITED))
            .given(LawFamily.EXPONENTIAL.gaps().onlyIf(station -> station.population() != Station.UNLIMITED));

    static final Coverage<Station> COVERAGE = PRIMARY_GROUPS.handling(INFINITE_SERVERS, BATCHES);

    final ServiceMix service;
    private final Station station;
    /** The outer phase is the arrival process's, with the state of a batch that is entering. */
    private final Matrix silent;

    private final Matrix entering;
    /** 1 on the diagonal for the phases in which time really passes. */
    private final Matrix real;

    PhaseStation(Station station) {
        this.station = station;
        service = new ServiceMix(PhaseLaw.of(station.service()).orElseThrow());
        ArrivalChain arrivals = ArrivalChain.of(station.arrivals());
        double[] continuing = continuing(station.customers().batch());
        int size = Limits.states((double) arrivals.phases() * continuing.length);
        silent = Matrix.of(size, size, arrivals.matrix(false)::forEachPositive);
        real = Matrix.of(size, size, to -> IntStream.range(0, arrivals.phases()).forEach(i -> to.add(i, i, 1)));
        entering = Matrix.of(
                size,
                size,
                to -> addEntries(arrivals, continuing, 1 / station.service().mean(), to));
    }

    /** By the number of its members who have entered, the probability that the next is not the last; the final one repeats. */
    static double[] continuing(Batch batch) {
        BatchTail tail = BatchTail.of(batch);
        if (tail.ratio() > 0) {
            return new double[] {tail.ratio(), tail.ratio()};
        }
        double[] larger = tail.larger();
        return IntStream.range(0, larger.length)
                .mapToDouble(k -> k + 1 < larger.length ? larger[k + 1] / larger[k] : 0)
                .toArray();
    }

    /** In block k of the outer phases, k members have entered and more follow, at a pace that has no effect on the result. */
    private static void addEntries(ArrivalChain arrivals, double[] continuing, double pace, Matrix.Entries to) {
        int phases = arrivals.phases();
        for (int block = 0; block < continuing.length; block++) {
            double more = continuing[block];
            int from = block * phases;
            int next = Math.min(block + 1, continuing.length - 1) * phases;
            Matrix rates =
                    block == 0 ? arrivals.matrix(true) : Matrix.identity(phases).times(pace);
            rates.forEachPositive((i, j, rate) -> {
                to.add(from + i, j, rate * (1 - more));
                to.add(from + i, next + j, rate * more);
            });
        }
    }

    int busy(int level) {
        return Math.min(level, station.servers());
    }

    double phases(int level) {
        return silent.rows() * service.count(busy(level));
    }

    /** The blocks of a level. At a full one, arrivals change only the outer phase. */
    QuasiBirthDeath.Blocks blocks(int level, boolean full) {
        QuasiBirthDeath.Blocks open = withoutRefusals(level, full);
        return full
                ? new QuasiBirthDeath.Blocks(
                        open.down(), open.within().plus(open.up()), open.up().times(0))
                : open;
    }

    /** As {@link #blocks}, but at a full level {@code up} holds the refusals. */
    QuasiBirthDeath.Blocks withoutRefusals(int level, boolean full) {
        int busy = busy(level);
        Matrix same = Matrix.identity(service.mixes(busy).size());
        Matrix down = level == 0 ? Matrix.row(0) : product(real, departures(level));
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

    private Matrix departures(int level) {
        return level > station.servers() ? service.replacements(busy(level)) : service.ends(busy(level));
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
