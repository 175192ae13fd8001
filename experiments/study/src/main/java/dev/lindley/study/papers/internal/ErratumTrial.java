package dev.lindley.study.papers.internal;

import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.simulator.Workers;
import dev.lindley.validation.BiasStudy;
import dev.lindley.validation.Check;
import dev.lindley.validation.Comparison;
import dev.lindley.validation.Performance;
import dev.lindley.validation.SampleSize;
import dev.lindley.validation.Verdict;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Puts a printed formula and its correction to the same simulation. */
record ErratumTrial(long seed, Workers workers) {
    private static final int SAMPLES = 400;
    private static final int ARRIVALS = 2000;
    private static final double TOLERATED_BIAS = 0.02;
    /** The normal quantile for a two-sided level of 0.001. */
    private static final double Z = 3.3;

    Erratum metric(String where, Station station, Metric metric, double printed, double corrected) {
        Comparison wrong = first(check(station).expect(metric, printed));
        Comparison right = first(check(station).expect(metric, corrected));
        return new Erratum(
                where,
                metric.name(),
                wrong.expected(),
                wrong.verdict(),
                right.expected(),
                right.verdict(),
                right.observed().value());
    }

    /** The values are those at the point where the printed distribution function is furthest off. */
    Erratum distribution(
            String where, Station station, Metric of, DoubleUnaryOperator printed, DoubleUnaryOperator corrected) {
        Comparison wrong = first(check(station).expectDistribution(of, printed));
        Verdict right = check(station).expectDistribution(of, corrected).run().verdict();
        return new Erratum(
                where,
                wrong.detail(),
                wrong.expected(),
                wrong.verdict(),
                Double.NaN,
                right,
                wrong.observed().value());
    }

    Erratum estimator(
            String where, Station station, Parameter parameter, Estimator.Point printed, Estimator.Point corrected) {
        List<Performance> rows = BiasStudy.of(station)
                .estimator("printed", Estimator.of(parameter, printed))
                .estimator("corrected", Estimator.of(parameter, corrected))
                .sizes(List.of(SampleSize.arrivals(ARRIVALS)))
                .replications(SAMPLES)
                .seed(seed)
                .workers(workers)
                .run();
        Performance wrong = rows.get(0);
        Performance right = rows.get(1);
        double truth = wrong.truth();
        return new Erratum(
                where,
                parameter.name(),
                truth + wrong.bias().value(),
                verdict(wrong),
                truth + right.bias().value(),
                verdict(right),
                truth);
    }

    /** An estimator agrees if its bias on long samples is shown to be within 2%, and disagrees if it is shown not to be. */
    private static Verdict verdict(Performance estimator) {
        double size = Math.abs(estimator.relativeBias().value());
        double reach = Z * estimator.relativeBias().mcse();
        if (size + reach <= TOLERATED_BIAS) {
            return Verdict.AGREES;
        }
        return size - reach > TOLERATED_BIAS ? Verdict.DISAGREES : Verdict.INCONCLUSIVE;
    }

    private Check check(Station station) {
        return Check.of(station).seed(seed).simulation(simulation -> simulation.workers(workers));
    }

    private static Comparison first(Check check) {
        return check.run().comparisons().get(0);
    }
}
