package dev.lindley.analytic.internal.infinite;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.analytic.internal.phasetype.ServiceMix;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Require;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The binomial moments E[Π C(Nₗ, rₗ)] of the numbers in each service phase of an MR/Hm/∞ queue (Machihara, "An
 * Infinitely-Many Server Queue Having Markov Renewal Arrivals and Hyperexponential Service Times").
 */
public final class BinomialMoments {
    private static final int HIGHEST_ORDER = 500;

    private final RenewalKernel kernel;
    private final PhaseLaw service;
    private final ServiceMix orders;
    private final Map<List<Integer>, Matrix> vectors = new HashMap<>();

    public BinomialMoments(RenewalKernel kernel, PhaseLaw service) {
        this.kernel = kernel;
        this.service = service;
        orders = new ServiceMix(service);
    }

    double rate() {
        return kernel.rate();
    }

    /** Theorem 2.1 just before arrivals; Theorem 3.1, b*(r) = ν Σ kₗ b(r − eₗ) / Σ rₗμₗ, at an arbitrary time. */
    double joint(List<Integer> order, boolean atArrivals) {
        Require.that(
                order.size() == service.phases(),
                "",
                "a joint binomial moment needs one order for each of the " + service.phases() + " service phases");
        limit(
                order.stream().mapToInt(r -> r).sum(),
                order.stream().mapToDouble(r -> r + 1.0).reduce(1, (a, b) -> a * b));
        if (decay(order) == 0) {
            return 1;
        }
        return atArrivals ? vector(order).sum() : kernel.rate() * lower(order).sum() / decay(order);
    }

    /** E[C(N, order)] for the total, which is the sum of the joint moments of that order. */
    public double total(int order, boolean atArrivals) {
        limit(order, orders.count(order) * (order + service.phases()) / service.phases());
        return orders.mixes(order).keySet().stream()
                .mapToDouble(joint -> joint(joint, atArrivals))
                .sum();
    }

    private void limit(int order, double count) {
        if (order > HIGHEST_ORDER) {
            throw new NoAnswerException(PAST_LIMIT, "binomial moments go up to order " + HIGHEST_ORDER);
        }
        Limits.states(count * (50 + kernel.shares().columns()));
        Limits.operations(count * kernel.cost() / 10);
    }

    /** B(r) = (Σ kₗ B(r − eₗ)) Φ(s)(I − Φ(s))⁻¹ with s = Σ rₗμₗ, and B(0) = q. */
    private synchronized Matrix vector(List<Integer> order) {
        Matrix known = decay(order) == 0 ? kernel.shares() : vectors.get(order);
        if (known == null) {
            known = lower(order).times(kernel.renewal().apply(decay(order)));
            vectors.put(order, known);
        }
        return known;
    }

    private Matrix lower(List<Integer> order) {
        Matrix sum = kernel.shares().times(0);
        for (int l = 0; l < order.size(); l++) {
            if (order.get(l) > 0) {
                List<Integer> less = new ArrayList<>(order);
                less.set(l, order.get(l) - 1);
                sum = sum.plus(vector(less).times(service.initial(l)));
            }
        }
        return sum;
    }

    private double decay(List<Integer> order) {
        return IntStream.range(0, order.size())
                .mapToDouble(l -> order.get(l) * service.exitRate(l))
                .sum();
    }
}
