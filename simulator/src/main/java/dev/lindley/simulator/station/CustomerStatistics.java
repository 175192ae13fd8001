package dev.lindley.simulator.station;

import static dev.lindley.model.Metric.P_ABANDON;
import static dev.lindley.model.Metric.P_BALK;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.SERVICE_TIME;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.Metric.WQ_DELAYED;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Metric;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.Tally;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The averages over customers. Each measured customer is followed until it leaves. */
final class CustomerStatistics {
    /** What the model's structure lets happen; the metrics of everything else are zero for certain. */
    record Possible(
            double serviceTime,
            boolean waiting,
            boolean loss,
            boolean abandoning,
            boolean balking,
            boolean varyingWork,
            boolean varyingStay) {
        static Possible at(Station station, List<CustomerClass> classes) {
            boolean varyingWork = classes.size() > 1 || !(classes.get(0).service() instanceof Deterministic);
            return new Possible(
                    classes.stream().mapToDouble(c -> c.service().mean()).max().orElseThrow(),
                    station.canWait(),
                    station.capacity() < station.population(),
                    classes.stream().anyMatch(c -> c.patience() != null),
                    classes.stream().anyMatch(c -> !c.balking().isNever()),
                    varyingWork,
                    varyingWork
                            || station.servers() < station.room()
                            || !station.control().isEmpty());
        }
    }

    private final String scope;
    private final Possible possible;
    private final Tally waits;
    private final Tally stays;
    private final Tally works;
    private final @Nullable Tally delays;
    private final boolean countsWaiters;
    private long unfinished;
    private double admitted;
    private double waiters;
    private double refused;
    private double balked;
    private double abandoned;

    CustomerStatistics(String scope, Possible possible, Needs needs) {
        this.scope = scope;
        this.possible = possible;
        Scale time = Scale.amount(possible.serviceTime());
        waits = new Tally(WQ.in(scope), needs, time.onlyIf(possible.waiting()));
        stays = new Tally(W.in(scope), needs, time.onlyIf(possible.varyingStay()));
        works = new Tally(SERVICE_TIME.in(scope), needs, time.onlyIf(possible.varyingWork()));
        delays = needs.wants(WQ_DELAYED.in(scope)) ? new Tally(WQ_DELAYED.in(scope), needs, time) : null;
        countsWaiters = needs.wants(P_WAIT.in(scope));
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

    /** Records a block of customers who were all served. */
    void served(Block block, boolean eachStay) {
        admitted += block.to - block.from;
        waits.addAll(block.waits, block.from, block.to, block.totalWait);
        works.addAll(block.works, block.from, block.to, block.totalWork);
        stays.addAll(eachStay ? block.stays() : block.works, block.from, block.to, block.totalWait + block.totalWork);
        if (countsWaiters && possible.waiting()) {
            int count = 0;
            for (int i = block.from; i < block.to; i++) {
                count += isPositive(block.waits[i]);
            }
            waiters += count;
        }
        for (int i = block.from; delays != null && i < block.to; i++) {
            if (block.waits[i] > 0) {
                delays.add(block.waits[i]);
            }
        }
    }

    void flush(boolean last, Map<Metric, Sample> into) {
        boolean censored = last && unfinished > 0;
        waits.flush(into, censored);
        stays.flush(into, censored);
        works.flush(into, false);
        if (delays != null) {
            delays.flush(into, censored);
        }
        double all = admitted + refused + balked;
        into.put(P_WAIT.in(scope), Sample.ratio(waiters, admitted, Scale.SHARE.onlyIf(possible.waiting())));
        into.put(P_LOSS.in(scope), Sample.ratio(refused, all, Scale.SHARE.onlyIf(possible.loss())));
        into.put(
                P_BALK.in(scope),
                Sample.ratio(balked, all, Scale.SHARE.onlyIf(possible.balking() && possible.waiting())));
        into.put(
                P_ABANDON.in(scope),
                Sample.ratio(abandoned, admitted, Scale.SHARE.onlyIf(possible.abandoning() && possible.waiting())));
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
