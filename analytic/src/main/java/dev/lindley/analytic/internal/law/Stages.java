package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.markov.Limits;
import dev.lindley.model.Batch;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One server that works off exponential stages, brought in batches by a Poisson process: M/Er/1, the bulk queue, and
 * both together. Equating the flows across each cut gives p(j + 1) = (λ/θ) Σ p(i) P(an arrival brings more than j − i
 * stages). It has positive terms only, unlike the sum over roots in sections 5 and 6 of the estimation paper.
 */
public final class Stages {
    private final int perCustomer;
    private final double load;
    private final double meanBatch;
    /** P(size &gt; b); for a geometric batch only b = 0, as a recursion gives the rest. */
    private final double[] larger;

    private final double geometricRatio;
    private double[] present = new double[64];
    private double[] ahead = new double[64];
    private int known = 1;

    /** Needs a load below 1. */
    public Stages(int perCustomer, Batch batch, double load) {
        this.perCustomer = perCustomer;
        this.load = load;
        meanBatch = batch.mean();
        BatchTail sizes = BatchTail.of(batch);
        geometricRatio = sizes.ratio();
        larger = sizes.larger();
        present[0] = 1 - load;
        ahead[0] = present[0] / meanBatch;
    }

    /** E[B²] / E[B]² for the batch size B. */
    public static double relativeSecondMoment(Batch batch) {
        return BatchTail.of(batch).secondMoment() / (batch.mean() * batch.mean());
    }

    /** The probability of j stages in the system. */
    public double present(int j) {
        extend(j);
        return present[j];
    }

    /** The probability that a customer has j stages ahead of it, those of its own batch included. */
    public double ahead(int j) {
        extend(j);
        return ahead[j];
    }

    /** How many states hold all but about 1e-17 of the probability. */
    public int extent() {
        int window = perCustomer * (int) Math.max(larger.length, meanBatch);
        double expected = 20.0 * (window + 1) / (1 - load);
        Limits.states(expected);
        Limits.operations(2 * expected * (perCustomer + larger.length));
        int end = 0;
        double mass;
        do {
            end += window;
            mass = IntStream.range(end - window, end).mapToDouble(this::ahead).sum();
        } while (mass > 1e-17 * (1 - load) * load);
        return end;
    }

    private void extend(int j) {
        for (; known <= j; known++) {
            if (known == present.length) {
                Limits.states(known);
                present = Arrays.copyOf(present, 2 * known);
                ahead = Arrays.copyOf(ahead, 2 * known);
            }
            double crossing = 0;
            for (int i = Math.max(0, known - perCustomer); i < known; i++) {
                crossing += ahead[i];
            }
            present[known] = load / perCustomer * crossing;
            double sum = 0;
            for (int b = 0; b < larger.length && b * perCustomer <= known; b++) {
                sum += larger[b] * present[known - b * perCustomer];
            }
            ahead[known] = sum / meanBatch + (known >= perCustomer ? geometricRatio * ahead[known - perCustomer] : 0);
        }
    }
}
