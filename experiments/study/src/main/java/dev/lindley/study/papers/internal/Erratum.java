package dev.lindley.study.papers.internal;

import dev.lindley.simulator.Workers;
import dev.lindley.study.papers.Paper;
import dev.lindley.validation.Verdict;
import java.util.List;

/**
 * A misprinted formula and its correction, both put to simulation. For an estimator the value is its mean over many
 * samples, and "simulated" is the truth that it should find.
 */
public record Erratum(
        String where,
        String quantity,
        double printed,
        Verdict printedVerdict,
        double corrected,
        Verdict correctedVerdict,
        double simulated) {
    public static List<Erratum> of(Paper paper, long seed, Workers workers) {
        ErratumTrial trial = new ErratumTrial(seed, workers);
        return switch (paper) {
            case ESTIMATION -> EstimationPaper.errata(trial);
            case HYSTERETIC -> HystereticPaper.errata(trial);
            case OVERFLOW -> OverflowPaper.errata(trial);
        };
    }

    /** That of the correction, once the misprint has been caught. Until then the trial has shown nothing. */
    public Verdict verdict() {
        return printedVerdict == Verdict.DISAGREES ? correctedVerdict : Verdict.INCONCLUSIVE;
    }
}
