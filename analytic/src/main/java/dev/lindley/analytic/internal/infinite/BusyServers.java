package dev.lindley.analytic.internal.infinite;

import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.PhaseLaw;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The probabilities of 0, 1, 2, ... busy servers in an infinite group, at an arbitrary time and just before arrivals. */
final class BusyServers {
    private final double[] anyTime;
    private final double[] atArrivals;

    BusyServers(double[] anyTime, double[] atArrivals) {
        this.anyTime = anyTime;
        this.atArrivals = atArrivals;
    }

    double probability(int n, boolean arrival) {
        return (arrival ? atArrivals : anyTime)[n];
    }

    /** Whether the last few probabilities show that nothing lies beyond them. */
    boolean isComplete() {
        return IntStream.range(anyTime.length - 4, anyTime.length)
                .allMatch(n -> Math.abs(anyTime[n]) + Math.abs(atArrivals[n]) < 1e-12);
    }

    Counts counts(boolean arrival) {
        return Counts.of(Arrays.stream(arrival ? atArrivals : anyTime)
                        .map(p -> Math.max(p, 0))
                        .toArray())
                .withErrorBound(1e-10);
    }

    /** P(S &gt; age) for hyperexponential service. */
    static double stillThere(PhaseLaw service, double age) {
        double sum = 0;
        for (int l = 0; l < service.phases(); l++) {
            sum += service.initial(l) * Math.exp(-service.exitRate(l) * age);
        }
        return sum;
    }

    /** E max(0, S − age), the integral of {@link #stillThere} from this age on. */
    static double timeLeftBeyond(PhaseLaw service, double age) {
        return IntStream.range(0, service.phases())
                .mapToDouble(l -> service.initial(l) * Math.exp(-service.exitRate(l) * age) / service.exitRate(l))
                .sum();
    }

    /** An age so great that older arrivals leave less than 1e-14 of a customer. */
    static double oldest(PhaseLaw service, double rate) {
        return IntStream.range(0, service.phases())
                .mapToDouble(l -> Math.max(1, Math.log(1e14 * service.initial(l) * (1 + rate / service.exitRate(l))))
                        / service.exitRate(l))
                .max()
                .orElseThrow();
    }
}
