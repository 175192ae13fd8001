package dev.lindley.analytic.estimation;

import dev.lindley.analytic.internal.law.Stages;
import dev.lindley.analytic.internal.numeric.Roots;
import dev.lindley.analytic.markov.BirthDeath;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.model.Batch;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.LawTraits;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The systems whose first state has a known probability, and for which the paper gives a closed form. */
enum ClassicalQueue {
    /** M/M/c/K with any population, which includes M/M/m/m, M/M/1//M and M/M/∞//M. */
    BIRTH_DEATH,
    ERLANG_ARRIVALS,
    ERLANG_SERVICE,
    BULK;

    /** The probability of a first state: the number present, and the stages left of the Erlang duration in progress. */
    @FunctionalInterface
    interface FirstState {
        double probability(int present, int stagesLeft);
    }

    private static final CoveredFeatures SINGLE_SERVER = CoveredFeatures.ANY_ORDER;
    private static final CoveredFeatures BULK_ARRIVALS = CoveredFeatures.ANY_ORDER.and(Feature.BATCHES);
    private static final CoveredFeatures MARKOVIAN = CoveredFeatures.ANY_ORDER.and(
            Feature.SEVERAL_SERVERS, Feature.INFINITE_SERVERS, Feature.CAPACITY, Feature.POPULATION);

    /** The only one that the station could be, judged by its laws and batches. It is that one if there is no {@link #obstacle}. */
    static ClassicalQueue of(Station s) {
        if (!s.customers().batch().isSingle()) {
            return BULK;
        }
        if (arrivalStages(s) > 1) {
            return ERLANG_ARRIVALS;
        }
        return serviceStages(s) > 1 ? ERLANG_SERVICE : BIRTH_DEATH;
    }

    /** What the station has that none of these queues has. Its gaps must be independent. */
    static Optional<String> obstacle(Station s) {
        if (arrivalStages(s) == 0) {
            return Optional.of("gaps that are neither exponential nor Erlang");
        }
        if (serviceStages(s) == 0) {
            return Optional.of("service times that are neither exponential nor Erlang");
        }
        if (arrivalStages(s) > 1 && serviceStages(s) > 1) {
            return Optional.of("both Erlang gaps and Erlang service");
        }
        return switch (of(s)) {
            case BIRTH_DEATH -> MARKOVIAN.lacking(s);
            case ERLANG_ARRIVALS, ERLANG_SERVICE -> SINGLE_SERVER.lacking(s).map(more -> "an Erlang law with " + more);
            case BULK ->
                arrivalStages(s) == serviceStages(s)
                        ? BULK_ARRIVALS.lacking(s).map(more -> "batches with " + more)
                        : Optional.of("batches with an Erlang law");
        };
    }

    FirstState firstState(Station s, double intensity) {
        return switch (this) {
            case BIRTH_DEATH -> birthDeath(s, intensity);
            case ERLANG_ARRIVALS -> erlangArrivals(arrivalStages(s), intensity);
            case ERLANG_SERVICE, BULK ->
                stagesOfWork(serviceStages(s), s.customers().batch(), intensity);
        };
    }

    private static FirstState birthDeath(Station s, double intensity) {
        double load = intensity / Parameter.intensityFactor(s);
        IntToDoubleFunction ratio = n ->
                load * (s.population() == Station.UNLIMITED ? 1 : s.population() - n) / Math.min(n + 1, s.servers());
        Counts number = s.room() == Station.UNLIMITED && s.servers() != Station.UNLIMITED
                ? BirthDeath.stationary(ratio, s.servers(), 1 - intensity)
                : BirthDeath.stationary(ratio, Math.min(s.room(), Integer.MAX_VALUE - 1), 1);
        return (present, left) -> number.probability(present);
    }

    private static FirstState stagesOfWork(int r, Batch batch, double load) {
        Stages stages = new Stages(r, batch, load);
        return (present, left) -> stages.present(present == 0 ? 0 : Limits.states((present - 1.0) * r + left));
    }

    /**
     * Equation 4.6. With J = r·present + stages done, p(J) = (1 − z^(−J−1))/r below r, and ρ(z − 1)z^(r−J−1) from there on,
     * where z &gt; 1 solves rρ(z − 1) = 1 − z^−r.
     */
    private static FirstState erlangArrivals(int r, double load) {
        double excess = Roots.between(
                "the root of the Erlang queue",
                e -> -Math.expm1(-r * Math.log1p(e)) / (e * r) - load,
                1e-40,
                2 / (r * load));
        double logZ = Math.log1p(excess);
        return (present, left) -> {
            double stages = (double) r * present + r - left;
            return present == 0
                    ? -Math.expm1(-(stages + 1) * logZ) / r
                    : load * excess * Math.exp((r - stages - 1) * logZ);
        };
    }

    /** What the closed form adds to the arrivals of one trace that starts with γ present. It takes as many from the departures. */
    double addedArrivals(Station s, int initial) {
        return switch (this) {
            case BIRTH_DEATH ->
                s.servers() == Station.UNLIMITED && s.population() != Station.UNLIMITED ? initial - 1 : initial;
            case ERLANG_ARRIVALS, ERLANG_SERVICE -> 1;
            case BULK -> 0;
        };
    }

    double removedDepartures(Station s, int initial) {
        return this == BULK ? 1 : addedArrivals(s, initial) / serviceStages(s);
    }

    private static int arrivalStages(Station s) {
        return LawTraits.of(s.arrivals().gaps().orElseThrow()).stages();
    }

    private static int serviceStages(Station s) {
        return LawTraits.of(s.service()).stages();
    }
}
