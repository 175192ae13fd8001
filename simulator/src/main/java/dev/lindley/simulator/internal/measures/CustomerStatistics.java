package dev.lindley.simulator.internal.measures;

import static dev.lindley.model.Metric.P_ABANDON;
import static dev.lindley.model.Metric.P_BALK;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.SERVICE_TIME;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.Metric.WQ_DELAYED;

import dev.lindley.model.Metric;
import dev.lindley.model.Outcome;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.Tally;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The averages over customers. Each measured customer is followed until it leaves. */
final class CustomerStatistics {

    private final String scope;
    private final Variability variability;
    private final Tally waits;
    private final Tally stays;
    private final Tally works;
    private final @Nullable Tally delays;
    private final boolean countsWaiters;
    private final boolean needsEachStay;
    private long unfinished;
    private double admitted;
    private double waiters;
    private double refused;
    private double balked;
    private double abandoned;

    CustomerStatistics(String scope, Variability variability, Needs needs) {
        this.scope = scope;
        this.variability = variability;
        Scale time = Scale.amount(variability.serviceTime());
        waits = new Tally(WQ.in(scope), needs, time.onlyIf(variability.waiting()));
        stays = new Tally(W.in(scope), needs, time.onlyIf(variability.stay()));
        works = new Tally(SERVICE_TIME.in(scope), needs, time.onlyIf(variability.work()));
        delays = needs.wants(WQ_DELAYED.in(scope)) ? new Tally(WQ_DELAYED.in(scope), needs, time) : null;
        countsWaiters = variability.waiting() && needs.wants(P_WAIT.in(scope));
        needsEachStay = needs.spreads().contains(W.in(scope));
    }

    void arrived(double work) {
        unfinished++;
        works.add(work);
    }

    void left(Outcome outcome, double wait, double stay) {
        unfinished--;
        if (outcome == Outcome.REFUSED) {
            refused++;
        } else if (outcome == Outcome.BALKED) {
            balked++;
        } else {
            admitted++;
            if (outcome == Outcome.ABANDONED) {
                abandoned++;
            }
            waiters += isPositive(wait);
            waits.add(wait);
            stays.add(stay);
            if (delays != null && wait > 0) {
                delays.add(wait);
            }
        }
    }

    void served(ServedCustomers block) {
        int from = block.from();
        int to = block.to();
        double[] waited = block.waits();
        admitted += to - from;
        waits.addAll(waited, from, to, block.totalWait());
        works.addAll(block.works(), from, to, block.totalWork());
        // For a mean alone, a tally reads only the total.
        stays.addAll(needsEachStay ? block.stays() : block.works(), from, to, block.totalWait() + block.totalWork());
        if (countsWaiters) {
            int count = 0;
            for (int i = from; i < to; i++) {
                count += isPositive(waited[i]);
            }
            waiters += count;
        }
        for (int i = from; delays != null && i < to; i++) {
            if (waited[i] > 0) {
                delays.add(waited[i]);
            }
        }
    }

    /** @param last whether the run is over, so that anyone still unfinished is censored */
    void flush(boolean last, Map<Metric, Sample> into) {
        boolean censored = last && unfinished > 0;
        waits.flush(into, censored);
        stays.flush(into, censored);
        works.flush(into, false);
        if (delays != null) {
            delays.flush(into, censored);
        }
        double all = admitted + refused + balked;
        into.put(P_WAIT.in(scope), Sample.ratio(waiters, admitted, Scale.SHARE.onlyIf(variability.waiting())));
        into.put(P_LOSS.in(scope), Sample.ratio(refused, all, Scale.SHARE.onlyIf(variability.loss())));
        into.put(
                P_BALK.in(scope),
                Sample.ratio(balked, all, Scale.SHARE.onlyIf(variability.balking() && variability.waiting())));
        into.put(
                P_ABANDON.in(scope),
                Sample.ratio(
                        abandoned, admitted, Scale.SHARE.onlyIf(variability.abandoning() && variability.waiting())));
        admitted = 0;
        waiters = 0;
        refused = 0;
        balked = 0;
        abandoned = 0;
    }

    /** 1 or 0, without a branch that would be mispredicted. */
    private static int isPositive(double wait) {
        return (int) (-Double.doubleToRawLongBits(wait) >>> 63);
    }
}
