package dev.lindley.analytic.markov;

import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A distribution on the whole numbers: explicit probabilities, then perhaps a geometric tail in closed form. */
public final class Counts implements Distribution {
    private final int first;
    private final double[] head;
    private final double hazard;
    private final double errorBound;
    private final @Nullable Moments known;
    private final Supplier<double[]> beyond = Lazy.of(this::tailSums);

    private Counts(int first, double[] head, double hazard, double errorBound, @Nullable Moments known) {
        this.first = first;
        this.head = head;
        this.hazard = hazard;
        this.errorBound = errorBound;
        this.known = known;
    }

    /** Probabilities proportional to the weights, for 0, 1, 2, and so on. */
    public static Counts of(double[] weights) {
        return of(0, weights, 1);
    }

    /** Probabilities proportional to the weights, from {@code first} on; past the last, each is 1 − hazard times the one before. */
    public static Counts of(int first, double[] weights, double hazard) {
        double total = Arrays.stream(weights).sum() + weights[weights.length - 1] * (1 - hazard) / hazard;
        if (!(total > 0 && Double.isFinite(total))) {
            throw new NoAnswerException(NOT_A_NUMBER, "the weights of a distribution sum to " + Text.number(total));
        }
        return new Counts(first, Arrays.stream(weights).map(w -> w / total).toArray(), hazard, 1e-12, null);
    }

    /** The same probabilities, known only to within this absolute error. */
    public Counts withErrorBound(double bound) {
        return new Counts(first, head, hazard, bound, known);
    }

    /** The same probabilities, with moments known from elsewhere: a tail too light to tabulate can still weigh in them. */
    public Counts withMoments(Moments exact) {
        return new Counts(first, head, hazard, errorBound, exact);
    }

    /** The least number with an explicit probability. */
    public int first() {
        return first;
    }

    /** The greatest number with an explicit probability. */
    public int last() {
        return first + head.length - 1;
    }

    /** P(N = n | N ≥ n) beyond {@link #last()}; 1 if there is no tail. */
    public double hazard() {
        return hazard;
    }

    public double probability(long n) {
        return at((double) n);
    }

    /** E[max(N − c, 0)]. */
    public double excess(int c) {
        int edge = Math.max(c, last());
        return sum(n -> Math.max(0, n - c)) + survival(edge) * (edge - c + 1 / hazard);
    }

    /** E[min(N, c)]. */
    public double capped(int c) {
        return c <= last()
                ? sum(n -> Math.min(n, c)) + c * survival(last())
                : sum(n -> n) + survival(last()) * (last() - Math.expm1((c - last()) * Math.log1p(-hazard)) / hazard);
    }

    /** The distribution of the sum with an independent count; neither may have a tail. */
    public Counts plus(Counts other) {
        if (hazard < 1 || other.hazard < 1) {
            throw new IllegalArgumentException("counts with a geometric tail cannot be added");
        }
        double[] sum = new double[head.length + other.head.length - 1];
        for (int i = 0; i < head.length; i++) {
            for (int j = 0; j < other.head.length; j++) {
                sum[i + j] += head[i] * other.head[j];
            }
        }
        return new Counts(first + other.first, sum, 1, errorBound + other.errorBound, null);
    }

    @Override
    public Moments moments() {
        if (known != null) {
            return known;
        }
        double tail = head[head.length - 1] * (1 - hazard) / hazard;
        double mean = sum(n -> n) + tail * (last() + 1 / hazard);
        double offset = last() + 1 / hazard - mean;
        return new Moments(
                mean,
                Math.sqrt(
                        sum(n -> (n - mean) * (n - mean)) + tail * (offset * offset + (1 - hazard) / hazard / hazard)));
    }

    @Override
    public double survival(double x) {
        double n = Math.floor(x);
        if (n < first) {
            return 1;
        }
        return n < last() ? beyond.get()[(int) (n - first)] : at(n + 1) / hazard;
    }

    @Override
    public double density(double x) {
        return x == Math.rint(x) ? at(x) : 0;
    }

    @Override
    public double errorBound() {
        return errorBound;
    }

    @Override
    public double quantile(double p) {
        double tail = 1 - Require.fraction("percentile", p);
        if (survival(last()) > tail) {
            return quantileInTail(tail);
        }
        long low = first - 1L;
        long high = last();
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (survival((double) middle) <= tail) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return (double) high;
    }

    /** The least n with P(N &gt; last) · (1 − hazard)^(n − last) ≤ tail. */
    private double quantileInTail(double tail) {
        double nearest = last() + Math.rint(Math.log(tail / survival(last())) / Math.log1p(-hazard));
        return survival(nearest) <= tail ? nearest : nearest + 1;
    }

    /** The probability of a whole number, which in a long tail may be beyond the range of a long. */
    private double at(double n) {
        if (n < first) {
            return 0;
        }
        return n <= last()
                ? head[(int) (n - first)]
                : head[head.length - 1] * Math.exp((n - last()) * Math.log1p(-hazard));
    }

    private double sum(IntToDoubleFunction f) {
        return IntStream.range(0, head.length)
                .mapToDouble(i -> head[i] * f.applyAsDouble(first + i))
                .sum();
    }

    private double[] tailSums() {
        double[] sums = new double[head.length];
        double sum = probability(last() + 1L) / hazard;
        double lost = 0;
        for (int i = head.length - 1; i >= 0; i--) {
            sums[i] = Math.min(1, sum);
            double term = head[i] - lost;
            double next = sum + term;
            lost = next - sum - term;
            sum = next;
        }
        return sums;
    }
}
