package dev.lindley.analytic.estimation;

import dev.lindley.analytic.internal.law.Stages;
import dev.lindley.analytic.markov.BirthDeath;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.model.Station;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The systems whose first state has a known probability, and for which the paper gives a closed form. */
enum Family {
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

    static Optional<Family> of(Station s) {
        int arrivals = s.arrivals().gaps().map(RateLikelihood::stages).orElse(0);
        int service = RateLikelihood.stages(s.service());
        boolean single = s.customers().batch().isSingle();
        if (!s.control().isEmpty() || !s.customers().isPatient()) {
            return Optional.empty();
        }
        if (arrivals == 1 && service == 1 && single) {
            return Optional.of(BIRTH_DEATH);
        }
        if (s.servers() != 1 || s.room() != Station.UNLIMITED || Math.min(arrivals, service) != 1) {
            return Optional.empty();
        }
        return single
                ? Optional.of(arrivals > 1 ? ERLANG_ARRIVALS : ERLANG_SERVICE)
                : Optional.of(BULK).filter(bulk -> arrivals == service);
    }

    FirstState firstState(Station s, double intensity) {
        if (this == BIRTH_DEATH) {
            double load = intensity / Parameter.intensityFactor(s);
            boolean geometric = s.room() == Station.UNLIMITED && s.servers() != Station.UNLIMITED;
            Counts number = BirthDeath.stationary(
                    n -> load
                            * (s.population() == Station.UNLIMITED ? 1 : s.population() - n)
                            / Math.min(n + 1, s.servers()),
                    geometric ? s.servers() : Math.min(s.room(), Integer.MAX_VALUE - 1),
                    geometric ? 1 - intensity : 1);
            return (present, left) -> number.probability(present);
        }
        if (this == ERLANG_ARRIVALS) {
            return erlangArrivals(RateLikelihood.stages(s.arrivals().gaps().orElseThrow()), intensity);
        }
        int r = RateLikelihood.stages(s.service());
        Stages stages = new Stages(r, s.customers().batch(), intensity);
        return (present, left) -> stages.present(present == 0 ? 0 : (present - 1) * r + left);
    }

    /**
     * Equation 4.6. With J = r·present + stages done, p(J) = (1 − z^(−J−1))/r below r, and ρ(z − 1)z^(r−J−1) from there on,
     * where z &gt; 1 solves rρ(z − 1) = 1 − z^−r.
     */
    private static FirstState erlangArrivals(int r, double load) {
        double excess = new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
                .solve(1000, e -> -Math.expm1(-r * Math.log1p(e)) / (e * r) - load, 1e-40, 2 / (r * load));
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
        return this == BULK ? 1 : addedArrivals(s, initial) / RateLikelihood.stages(s.service());
    }
}
