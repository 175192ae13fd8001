package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.LawFit;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Law;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.random.Sampler;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import umontreal.ssj.gof.GofStat;
import umontreal.ssj.rng.RandomStream;

/** Fits the candidate laws to durations, ranks them by Akaike's criterion, and tests their fit. */
final class LawRanking {
    private static final int RESAMPLES = 199;
    static final double LEAST_P_VALUE = 1.0 / (RESAMPLES + 1);

    private static final int ENOUGH_WORSE = 20;
    private static final int MOST_TESTED = 1000;
    private static final int FEWEST = 8;

    private final Durations data;
    private final long seed;

    LawRanking(Durations logged, long seed) {
        this.seed = seed;
        data = logged.finished().length < 2 || logged.isConstant()
                ? logged
                : unrounded(logged, Generator.XOSHIRO.stream(seed, 0, "rounding"));
    }

    /** Whether each was tested, and fits worse than all its resamples. */
    static boolean rejectsAll(List<Candidate> candidates) {
        return candidates.stream().allMatch(candidate -> candidate.pValue() <= LEAST_P_VALUE);
    }

    /** Whether over a twentieth as many durations are unfinished as finished. */
    private static boolean isHeavilyCensored(Durations data) {
        return 20 * data.unfinished().length > data.finished().length;
    }

    /** Best first. Constant data have the one candidate "deterministic". */
    Fitted.Ranking rank(List<LawFit> families) {
        return new Fitted.Ranking(candidates(families), data);
    }

    private List<Candidate> candidates(List<LawFit> families) {
        if (data.finished().length < 2 || !(data.exponentialMean() > 0)) {
            return List.of();
        }
        if (data.isConstant()) {
            return List.of(new Candidate(
                    "deterministic",
                    new Deterministic(StatUtils.mean(data.finished())),
                    Double.NaN,
                    Double.NaN,
                    Double.NaN));
        }
        return families.parallelStream()
                .filter(family -> data.finished().length >= FEWEST || family == LawFit.EXPONENTIAL)
                .flatMap(family -> family.fit(data).map(law -> test(family, law)).stream())
                .filter(candidate -> Double.isFinite(candidate.aic()))
                .filter(candidate -> families.size() == 1 || !repeatsExponential(candidate))
                .sorted(Comparator.comparingDouble(Candidate::aic))
                .toList();
    }

    private static boolean repeatsExponential(Candidate candidate) {
        return candidate.isOf(LawFit.ERLANG) && LawTraits.of(candidate.law()).stages() == 1;
    }

    /**
     * Tables of the statistic assume known parameters and would flatter a fitted law, so each resample is fitted anew. It
     * stops at the 20th resample that fits worse (Besag and Clifford, "Sequential Monte Carlo p-values").
     */
    private Candidate test(LawFit family, Law law) {
        String name = Candidate.nameOf(family);
        double aic = 2 * family.parameters() - 2 * data.logLikelihood(law);
        double[] all = data.finished();
        if (all.length < FEWEST || isHeavilyCensored(data)) {
            return new Candidate(name, law, aic, Double.NaN, Double.NaN);
        }
        int size = Math.min(all.length, MOST_TESTED);
        double[] sample = IntStream.range(0, size)
                .mapToDouble(i -> all[(int) ((long) i * all.length / size)])
                .toArray();
        Law fitted = family.fit(new Durations(sample, new double[0])).orElse(law);
        double statistic = statistic(sample, fitted);
        Sampler sampler = Sampler.of(fitted, Generator.XOSHIRO.stream(seed, 0, name));
        int worse = 0;
        int drawn = 0;
        for (; drawn < RESAMPLES && worse < ENOUGH_WORSE; drawn++) {
            sampler.fill(sample, size);
            Law refitted = family.fit(new Durations(sample, new double[0])).orElse(fitted);
            worse += statistic(sample, refitted) >= statistic ? 1 : 0;
        }
        double pValue = worse == ENOUGH_WORSE ? (double) worse / drawn : (worse + 1.0) / (drawn + 1);
        return new Candidate(name, law, aic, statistic, pValue);
    }

    private static double statistic(double[] sample, Law law) {
        Distribution distribution = Laws.distribution(law);
        double edge = 0.01 / sample.length;
        return GofStat.andersonDarling(Arrays.stream(sample)
                .map(x -> Math.max(edge, Math.min(1 - edge, distribution.cdf(x))))
                .sorted()
                .toArray());
    }

    /** Spreads durations that were rounded to a step over that step again, or every continuous law would be rejected. */
    private static Durations unrounded(Durations logged, RandomStream stream) {
        double[] sorted = Arrays.stream(logged.finished()).sorted().toArray();
        double noise = 1e-5 * logged.exponentialMean();
        double step = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(d -> d > noise)
                .min()
                .orElse(noise);
        boolean lattice =
                Arrays.stream(sorted).limit(200).allMatch(x -> Math.abs(x / step - Math.rint(x / step)) < 0.05);
        double width = lattice ? step : noise;
        return new Durations(
                Arrays.stream(logged.finished())
                        .map(x -> lattice || x == 0 ? Math.abs(x + width * (stream.nextDouble() - 0.5)) : x)
                        .toArray(),
                logged.unfinished());
    }
}
