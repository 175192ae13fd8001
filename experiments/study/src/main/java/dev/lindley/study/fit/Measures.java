package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Metric;
import dev.lindley.model.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;

/** The metrics of some visits, which may come in any order. It serves a log and its replay alike. */
final class Measures {
    /** A wait below this share of the stay is the rounding of the times. */
    private static final double ROUNDING = 1e-6;

    private static final List<Metric> MEANS = List.of(
            Metric.L, Metric.LQ, Metric.UTILIZATION, Metric.THROUGHPUT, Metric.P_WAIT, Metric.P_ABANDON, Metric.P_LOSS);

    private final Values waits;
    private final Values delays;
    private final Values stays;
    private double opens;
    private double closes;
    private double time;
    private double timePresent;
    private double timeWaiting;
    private long completions;
    private long arrivals;
    private long admitted;
    private long abandoned;
    private long refused;

    /** One value for each customer. They are kept only where a percentile is wanted. */
    private static final class Values {

        private final boolean whole;
        private double[] all = new double[0];
        private double sum;
        private int count;

        Values(boolean whole) {
            this.whole = whole;
        }

        void add(double value) {
            if (whole) {
                all = count < all.length ? all : Arrays.copyOf(all, count + count / 4 + 16);
                all[count] = value;
            }
            sum += value;
            count++;
        }

        double get(Metric metric) {
            if (count == 0 || metric.equals(metric.mean())) {
                return sum / count;
            }
            if (metric.asPercentile().isEmpty()) {
                return Math.sqrt(StatUtils.populationVariance(all, 0, count));
            }
            Arrays.sort(all, 0, count);
            return all[(int) Math.max(1, Math.ceil(metric.asPercentile().get().probability() * count - 1e-9)) - 1];
        }
    }

    /** @param wanted without their scope */
    Measures(List<Metric> wanted) {
        Function<Metric, Values> values = mean -> new Values(wanted.stream()
                .anyMatch(metric -> !metric.equals(mean) && metric.mean().equals(mean)));
        waits = values.apply(Metric.WQ);
        delays = values.apply(Metric.WQ_DELAYED);
        stays = values.apply(Metric.W);
    }

    static boolean gives(Metric unscoped) {
        return MEANS.contains(unscoped)
                || List.of(Metric.W, Metric.WQ, Metric.WQ_DELAYED).contains(unscoped.mean());
    }

    /** The visits that follow belong to a period over which the time averages run. */
    void beginPeriod(double from, double closing) {
        opens = from;
        closes = closing;
        time += closing - from;
    }

    /** @param counted false for a customer who came before the period, and so adds only to its time averages */
    void add(double arrival, double start, double end, Outcome outcome, boolean counted) {
        double leavesLine = Double.isNaN(start) ? end : start;
        timePresent += within(arrival, end);
        timeWaiting += within(arrival, leavesLine);
        completions += outcome == Outcome.SERVED && end > opens && end <= closes ? 1 : 0;
        if (!counted) {
            return;
        }
        arrivals++;
        refused += outcome == Outcome.REFUSED ? 1 : 0;
        if (outcome.isAdmitted()) {
            admitted++;
            abandoned += outcome == Outcome.ABANDONED ? 1 : 0;
            addDurations(leavesLine - arrival, end - arrival);
        }
    }

    /** An admitted customer of whose stay nothing is known. */
    void addUntimed(boolean hasAbandoned) {
        arrivals++;
        admitted++;
        abandoned += hasAbandoned ? 1 : 0;
    }

    /** NaN where no visit tells. */
    double get(Metric unscoped, double servers) {
        Map<Metric, DoubleSupplier> values = Map.of(
                Metric.W, () -> stays.get(unscoped),
                Metric.WQ, () -> waits.get(unscoped),
                Metric.WQ_DELAYED, () -> delays.get(unscoped),
                Metric.L, () -> timePresent / time,
                Metric.LQ, () -> timeWaiting / time,
                Metric.UTILIZATION, () -> (timePresent - timeWaiting) / (time * servers),
                Metric.THROUGHPUT, () -> (double) completions / time,
                Metric.P_WAIT, () -> (double) delays.count / waits.count,
                Metric.P_ABANDON, () -> (double) abandoned / (double) admitted,
                Metric.P_LOSS, () -> (double) refused / (double) arrivals);
        return requireNonNull(values.get(unscoped.mean())).getAsDouble();
    }

    /** A duration that had not ended is infinite, and is left out. */
    private void addDurations(double wait, double stay) {
        if (Double.isFinite(stay)) {
            stays.add(stay);
        }
        if (Double.isFinite(wait)) {
            waits.add(wait);
            if (wait > (Double.isFinite(stay) ? ROUNDING * stay : 0)) {
                delays.add(wait);
            }
        }
    }

    private double within(double begins, double ends) {
        return Math.max(0, Math.min(ends, closes) - Math.max(begins, opens));
    }
}
