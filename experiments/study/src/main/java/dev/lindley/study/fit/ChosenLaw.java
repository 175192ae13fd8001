package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.LawFit;
import dev.lindley.model.Discrete;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.random.Sampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.rng.RandomStream;

/** The law that a model takes for some durations, and what else a log of that size might have made of it. */
sealed interface ChosenLaw {
    /** More would only cost time; the deviations of a smaller resample are scaled down to the sample's. */
    int LARGEST_RESAMPLE = 1000;

    /**
     * What one resample gave.
     *
     * @param law of any scale
     * @param meanError the logarithm of the resample's mean over the law's, in standard errors
     */
    record Resample(Law law, double meanError) {}

    /** Only its shape counts. */
    Law law();

    Resample resample(RandomStream stream);

    /** A shape that was not estimated. */
    record Given(Law law) implements ChosenLaw {
        @Override
        public Resample resample(RandomStream stream) {
            return new Resample(law, NormalDist.inverseF01(stream.nextDouble()));
        }
    }

    /**
     * A member of a family, fitted to a sample of some size.
     *
     * @param rivals the candidates that could have been chosen in its place; none if the family was prescribed
     */
    record OfFamily(LawFit family, Law law, int size, List<Candidate> rivals) implements ChosenLaw {
        /** The family is drawn by its Akaike weight (Buckland, Burnham and Augustin, "Model Selection: An Integral Part of Inference"). */
        @Override
        public Resample resample(RandomStream stream) {
            double[] weights = rivals.stream()
                    .mapToDouble(rival -> Math.exp((rivals.get(0).aic() - rival.aic()) / 2))
                    .toArray();
            double left = stream.nextDouble() * Arrays.stream(weights).sum();
            for (int k = 0; k < weights.length; k++) {
                left -= weights[k];
                if (left <= 0) {
                    return refit(rivals.get(k).family(), rivals.get(k).law(), stream);
                }
            }
            return resampleWithinFamily(stream);
        }

        Resample resampleWithinFamily(RandomStream stream) {
            return refit(family, law, stream);
        }

        private Resample refit(LawFit of, Law source, RandomStream stream) {
            double[] sample = new double[Math.min(size, LARGEST_RESAMPLE)];
            Sampler.of(source, stream).fill(sample, sample.length);
            Law refitted = fitLike(of, source, new Durations(sample, new double[0]));
            return new Resample(
                    LawShapes.between(of, source, refitted, Math.sqrt((double) sample.length / size)),
                    meanError(sample, source.mean(), law));
        }

        /** A resample without a maximum of its own leaves the law as it is. */
        private static Law fitLike(LawFit of, Law source, Durations sample) {
            if (of != LawFit.HYPEREXPONENTIAL) {
                return of.fit(sample).orElse(source);
            }
            try {
                return LawFit.hyperexponential(
                        sample, ((Hyperexponential) source).rates().size());
            } catch (NoAnswerException noMaximum) {
                return source;
            }
        }
    }

    /** The log's own values, where no family fits. */
    final class Tabulated implements ChosenLaw {
        private static final int BODY_VALUES = 150;

        /** The longest are kept one by one, since a wait depends on them most. */
        private static final int TAIL_VALUES = 50;

        private final double[] sorted;
        private final Law law;

        Tabulated(double[] values) {
            sorted = Arrays.stream(values).sorted().toArray();
            law = tabulate(sorted);
        }

        @Override
        public Law law() {
            return law;
        }

        @Override
        public Resample resample(RandomStream stream) {
            double[] sample = IntStream.generate(() -> stream.nextInt(0, sorted.length - 1))
                    .limit(sorted.length)
                    .sorted()
                    .mapToDouble(i -> sorted[i])
                    .toArray();
            return sample[sample.length - 1] > 0
                    ? new Resample(tabulate(sample), meanError(sample, law.mean(), law))
                    : new Resample(law, 0);
        }

        /** The means of equal runs of the sorted values, which keeps their own mean. */
        private static Law tabulate(double[] sorted) {
            int body = Math.max(0, sorted.length - TAIL_VALUES);
            int run = (body + BODY_VALUES - 1) / BODY_VALUES;
            List<Double> values = new ArrayList<>();
            List<Double> shares = new ArrayList<>();
            for (int first = 0, length; first < sorted.length; first += length) {
                length = first < body ? Math.min(run, body - first) : 1;
                values.add(StatUtils.mean(sorted, first, length));
                shares.add((double) length / sorted.length);
            }
            return new Discrete(values, shares);
        }
    }

    /** The standard error is the chosen law's, as that of the estimated rate is. */
    private static double meanError(double[] sample, double mean, Law chosen) {
        return Math.log(StatUtils.mean(sample) / mean) * Math.sqrt(sample.length) / LawShapes.cv(chosen);
    }
}
