package dev.lindley.study.fit;

import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.Batch;
import dev.lindley.model.Erlang;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.model.internal.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Laws of phase type, with few enough phases for the exact solvers. */
final class SolvableLaws {
    /** The most phases in a level for which the fitted model, with two more servers, still solves in a second or two. */
    private static final double MOST_PHASES = 400;
    /** Where the search for fewer phases starts, for a law that has none. */
    private static final int PHASES_OF_ANY_LAW = 100;

    private static final int MOST_MIXED_STAGES = 8;
    private static final String WAY_OUT = "; " + Setting.BEST_LAWS + " keeps the best-fitting ones, for simulate";

    private SolvableLaws() {}

    /**
     * A phase-type law with mean 1 and this squared cv, which is what a wait depends on most: two balanced phases above 1,
     * and below it a mixture of k − 1 and k Erlang stages (Tijms, "A First Course in Stochastic Models").
     */
    static Law withVariation(double scv) {
        if (scv >= 1) {
            return Hyperexponential.balanced(1, Math.min(1000, Math.sqrt(scv)));
        }
        int k = (int) Math.ceil(1 / scv);
        if (k > MOST_MIXED_STAGES) {
            return new Erlang((int) Math.min(1000, Math.round(1 / scv)), 1);
        }
        double fewer = Math.max(0, Math.min(1, (k * scv - Math.sqrt(k * (1 + scv) - k * k * scv)) / (1 + scv)));
        double rate = k - fewer;
        return new PhaseType(
                pairAt(0, 1 - fewer, fewer, k),
                IntStream.range(0, k)
                        .mapToObj(stage -> pairAt(stage, -rate, rate, k))
                        .toList());
    }

    /** Simplifies the laws until the exact solvers cover the station, also with a server or two more. */
    static Station simplified(Station station, Consumer<String> notes) {
        if (station.customers().patience() != null) {
            return markovian(station, notes);
        }
        return hasFormula(station) ? station : withFewerPhases(station, notes);
    }

    private static Station markovian(Station station, Consumer<String> notes) {
        if (!isPoisson(station)
                || station.service().exponentialRate().isEmpty()
                || !station.customers().batch().isSingle()) {
            notes.accept("abandonment is solved exactly only with exponential laws, so the fitted model has those"
                    + WAY_OUT);
        }
        return station.toBuilder()
                .arrivals(new Poisson(1))
                .service(LawChoice.UNIT_EXPONENTIAL)
                .batch(Batch.single())
                .build();
    }

    /** GI/M/c, M/D/c, D/D/c and the systems with Poisson arrivals in which nobody waits. */
    private static boolean hasFormula(Station station) {
        if (!station.customers().batch().isSingle()) {
            return false;
        }
        if (isPoisson(station) && !station.canWait()) {
            return true;
        }
        boolean constantService = isConstant(station.service()) && (isPoisson(station) || isConstant(gap(station)));
        return station.room() == Station.UNLIMITED
                && (constantService || station.service().exponentialRate().isPresent());
    }

    private static Station withFewerPhases(Station station, Consumer<String> notes) {
        int servers = Math.min(station.servers(), 1000) + 2;
        int gapPhases = phases(gap(station));
        int servicePhases = phases(station.service());
        while (Math.max(gapPhases, servicePhases) > 1 && gapPhases * mixes(servicePhases, servers) > MOST_PHASES) {
            if (gapPhases > servicePhases) {
                gapPhases--;
            } else {
                servicePhases--;
            }
        }
        Law gap = atMost(gap(station), gapPhases);
        Law service = atMost(station.service(), servicePhases);
        if (gap.equals(gap(station)) && service.equals(station.service())) {
            return station;
        }
        notes.accept(
                "the laws were given fewer phases than fit best, so that the model can be solved exactly" + WAY_OUT);
        return station.toBuilder().arrivals(gap).service(service).build();
    }

    private static int phases(Law law) {
        return PhaseLaw.of(law).map(PhaseLaw::phases).orElse(PHASES_OF_ANY_LAW);
    }

    private static Law atMost(Law law, int phases) {
        return PhaseLaw.of(law).filter(own -> own.phases() <= phases).isPresent() ? law : new Erlang(phases, 1);
    }

    /** The ways to spread the servers over the phases. */
    private static double mixes(int phases, int servers) {
        return CombinatoricsUtils.binomialCoefficientDouble(servers + phases - 1, phases - 1);
    }

    /** A row of zeros with two neighbouring entries; the second may fall off its end. */
    private static List<Double> pairAt(int index, double first, double second, int length) {
        double[] row = new double[length + 1];
        row[index] = first;
        row[index + 1] = second;
        return Arrays.stream(row, 0, length).boxed().toList();
    }

    private static Law gap(Station station) {
        return station.arrivals().gaps().orElseThrow();
    }

    private static boolean isPoisson(Station station) {
        return station.arrivals().poissonRate().isPresent();
    }

    private static boolean isConstant(Law law) {
        return LawTraits.of(law).constant().isPresent();
    }
}
