package dev.lindley.analytic.internal.phasetype;

import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import dev.lindley.model.internal.ArrivalsVisitor;

/** The size of a finite station's chain, found without building it. */
public final class PhaseCount implements ArrivalsVisitor<Double> {
    private PhaseCount() {}

    /** About how much work the matrix-analytic method has with a station that it covers, and that has a capacity. */
    public static double operations(Station station) {
        return (station.capacity() + 1.0) * (2000 + 6 * Math.pow(ofFullLevel(station), 3));
    }

    private static double ofFullLevel(Station station) {
        return station.arrivals().accept(new PhaseCount())
                * PhaseStation.continuing(station.customers().batch()).length
                * new ServiceMix(PhaseLaw.of(station.service()).orElseThrow()).count(station.servers());
    }

    @Override
    public Double poisson(Poisson process) {
        return 1.0;
    }

    @Override
    public Double renewal(Renewal process) {
        return of(process.gap());
    }

    @Override
    public Double markovian(MarkovianArrivals process) {
        return (double) process.d0().size();
    }

    @Override
    public Double markovRenewal(MarkovRenewal process) {
        return process.transitions().stream()
                .mapToDouble(transition -> of(transition.time()))
                .sum();
    }

    @Override
    public Double overflow(Overflow process) {
        return process.from().stream()
                .mapToDouble(group -> (group.capacity() + 1.0) * ofFullLevel(group))
                .reduce(1, (x, y) -> x * y);
    }

    private static double of(Law law) {
        return PhaseLaw.of(law).orElseThrow().phases();
    }
}
