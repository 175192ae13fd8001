package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.LawFit;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import dev.lindley.study.input.Kendall;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Chooses the structure of the model to fit: from Kendall's notation where it is given, and from the log where it is not. */
final class Shapes {
    /** The most phases in a level for which the fitted model, with two more servers, still solves in a second or two. */
    private static final double MOST_PHASES = 400;

    private Shapes() {}

    /** The candidates that a symbol leaves open. */
    static List<LawFit> families(Kendall.Symbol symbol) {
        return switch (symbol.letter()) {
            case 'M' -> List.of(LawFit.EXPONENTIAL);
            case 'E' -> List.of(LawFit.ERLANG);
            case 'H' -> List.of(LawFit.HYPEREXPONENTIAL);
            default -> List.of(LawFit.values());
        };
    }

    /** A law with the shape that the symbol and the data give; its scale is estimated later. */
    static Law of(Kendall.Symbol symbol, Durations data, List<Candidate> ranked, boolean keepBest) {
        if (symbol.letter() == 'D') {
            return new Deterministic(1);
        }
        if (symbol.letter() == 'E' && symbol.order() > 0) {
            return new Erlang(symbol.order(), 1);
        }
        if (symbol.letter() == 'M' || ranked.isEmpty()) {
            return new Exponential(1);
        }
        if (symbol.letter() == 'H') {
            return LawFit.hyperexponential(data, symbol.order() > 0 ? symbol.order() : 2);
        }
        Candidate best = ranked.get(0);
        if (keepBest || symbol.letter() == 'E' || best.law() instanceof Deterministic) {
            return best.law();
        }
        // A simpler law is kept unless another is clearly better.
        for (String simple : List.of("exponential", "erlang", "hyperexponential")) {
            Optional<Candidate> close = ranked.stream()
                    .filter(c -> c.name().equals(simple) && c.aic() < best.aic() + 6)
                    .findFirst();
            if (close.isPresent()) {
                return close.get().law();
            }
        }
        double[] finished = data.finished();
        Moments moments = data.unfinished().length * 20 > finished.length
                ? Laws.moments(best.law())
                : new Moments(StatUtils.mean(finished), Math.sqrt(StatUtils.variance(finished)));
        return withVariation(Math.pow(moments.sd() / moments.mean(), 2));
    }

    /**
     * A phase-type law with mean 1 and this squared cv, which is what a wait depends on most: two balanced phases above 1,
     * and below it a mixture of k − 1 and k Erlang stages (Tijms, "A First Course in Stochastic Models").
     */
    static Law withVariation(double scv) {
        if (scv >= 1) {
            return Hyperexponential.balanced(1, Math.min(1000, Math.sqrt(scv)));
        }
        int k = (int) Math.ceil(1 / scv);
        if (k > 8) {
            return new Erlang((int) Math.min(1000, Math.round(1 / scv)), 1);
        }
        double fewer = Math.max(0, Math.min(1, (k * scv - Math.sqrt(k * (1 + scv) - k * k * scv)) / (1 + scv)));
        double rate = k - fewer;
        return new PhaseType(
                IntStream.range(0, k)
                        .mapToObj(i -> i == 0 ? 1 - fewer : i == 1 ? fewer : 0)
                        .toList(),
                IntStream.range(0, k)
                        .mapToObj(i -> IntStream.range(0, k)
                                .mapToObj(j -> j == i ? -rate : j == i + 1 ? rate : 0)
                                .toList())
                        .toList());
    }

    /** Simplifies laws that were not prescribed until the exact solvers cover the station, also with a server or two more. */
    static Station solvable(Station s, List<String> notes) {
        Law gap = s.arrivals().gaps().orElseThrow();
        boolean poisson = s.arrivals().poissonRate().isPresent();
        boolean exponential = s.service().exponentialRate().isPresent();
        boolean classical =
                s.room() == Station.UNLIMITED && s.customers().batch().isSingle();
        if (s.customers().patience() != null) {
            if (!poisson || !exponential || !s.customers().batch().isSingle()) {
                notes.add(
                        "abandonment is solved exactly only with exponential laws, so the fitted model has those; --best-laws keeps the best-fitting ones, for simulate");
            }
            return s.toBuilder()
                    .arrivals(new Poisson(1))
                    .service(new Exponential(1))
                    .batch(Batch.single())
                    .build();
        }
        if ((classical
                        && (exponential
                                || ((poisson || gap instanceof Deterministic) && s.service() instanceof Deterministic)))
                || (poisson && !s.canWait() && s.customers().batch().isSingle())) {
            return s;
        }
        int gapPhases = phases(gap);
        int servicePhases = phases(s.service());
        while (Math.max(gapPhases, servicePhases) > 1
                && gapPhases * mixes(servicePhases, Math.min(s.servers(), 1000) + 2) > MOST_PHASES) {
            if (gapPhases > servicePhases || servicePhases == 1) {
                gapPhases--;
            } else {
                servicePhases--;
            }
        }
        Law simplerGap = atMost(gap, gapPhases);
        Law simplerService = atMost(s.service(), servicePhases);
        if (!simplerGap.equals(gap) || !simplerService.equals(s.service())) {
            notes.add(
                    "the laws were given fewer phases than fit best, so that the model can be solved exactly; --best-laws keeps the best-fitting ones, for simulate");
        }
        return s.toBuilder()
                .arrivals(simplerGap.equals(gap) ? s.arrivals() : new Renewal(simplerGap))
                .service(simplerService)
                .build();
    }

    private static int phases(Law law) {
        return PhaseLaw.of(law).map(PhaseLaw::phases).orElse(100);
    }

    private static Law atMost(Law law, int phases) {
        return PhaseLaw.of(law).filter(p -> p.phases() <= phases).isPresent() ? law : new Erlang(phases, 1);
    }

    private static double mixes(int phases, int servers) {
        return CombinatoricsUtils.binomialCoefficientDouble(servers + phases - 1, phases - 1);
    }
}
