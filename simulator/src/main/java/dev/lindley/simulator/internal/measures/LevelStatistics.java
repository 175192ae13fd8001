package dev.lindley.simulator.internal.measures;

import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.Tally;
import dev.lindley.simulator.statistics.internal.Census;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The metrics of hysteretic control: each level's shares, visits and number present, and the rates of switching. */
final class LevelStatistics {
    private final Run run;
    private final String scope;
    private final double serviceTime;
    private final double[] time;
    private final double[] served;
    private final Tally[] visits;
    private final boolean[] visitsWanted;
    /** The number present by level; empty unless it is asked for. */
    private final Census[] numbers;

    private int present;
    private double presentSince;
    private int level;
    private double timedUntil;
    private double visitBegan;
    private boolean visitMeasured;
    private double ups;
    private double downs;

    LevelStatistics(Run run, Station station, String scope) {
        this.run = run;
        this.scope = scope;
        serviceTime = station.service().mean();
        Needs needs = run.needs();
        int levels = station.control().size() + 1;
        time = new double[levels];
        served = new double[levels];
        visits = new Tally[levels];
        visitsWanted = new boolean[levels];
        for (int k = 0; k < levels; k++) {
            visits[k] = new Tally(Metric.visit(k).in(scope), needs, Scale.amount(serviceTime));
            visitsWanted[k] = needs.wants(Metric.visit(k).in(scope));
        }
        boolean byLevel = IntStream.range(0, levels)
                .anyMatch(k -> needs.wants(Metric.numberAt(k).in(scope)));
        numbers = Stream.generate(Census::new).limit(byLevel ? levels : 0).toArray(Census[]::new);
        run.observe(this::flushWindow);
        run.follow((elapsed, into) -> flushVisits(into));
    }

    void completed() {
        served[level]++;
    }

    void presentChanged(int change) {
        if (numbers.length > 0) {
            numbers[level].add(present, run.now() - presentSince);
        }
        presentSince = run.now();
        present += change;
    }

    void levelChanged(int next) {
        boolean rising = next > level;
        // A batch can pass through a level in no time; that is one switch and no visit.
        boolean passedThrough = rising && level > 0 && run.now() == visitBegan;
        if (!rising) {
            downs++;
        } else if (!passedThrough) {
            ups++;
        }
        endVisit(passedThrough);
        level = next;
        beginVisit();
    }

    private void endVisit(boolean passedThrough) {
        recordTime();
        if (visitMeasured) {
            if (!passedThrough) {
                visits[level].add(run.now() - visitBegan);
            }
            run.release();
        }
    }

    /** Visits count where they begin and are followed to their end, or the long ones would be missed. */
    private void beginVisit() {
        visitBegan = run.now();
        visitMeasured = visitsWanted[level] && run.isMeasuring();
        if (visitMeasured) {
            run.hold();
        }
    }

    private void recordTime() {
        time[level] += run.now() - timedUntil;
        timedUntil = run.now();
    }

    private void flushVisits(Map<Metric, Sample> into) {
        for (int k = 0; k < visits.length; k++) {
            visits[k].flush(into, run.isClosed() && visitMeasured && k == level);
        }
    }

    private void flushWindow(double elapsed, Map<Metric, Sample> into) {
        recordTime();
        presentChanged(0);
        for (int k = 0; k < numbers.length; k++) {
            numbers[k].report(Metric.numberAt(k).in(scope), n -> n, Scale.COUNT, run.needs(), into);
            numbers[k].clear();
        }
        double completions = Arrays.stream(served).sum();
        double total = Arrays.stream(time).sum();
        for (int k = 0; k < time.length; k++) {
            into.put(Metric.timeShare(k).in(scope), Sample.ratio(time[k], total, Scale.SHARE));
            into.put(Metric.servedShare(k).in(scope), Sample.ratio(served[k], completions, Scale.SHARE));
        }
        Scale rate = Scale.amount(1 / serviceTime);
        into.put(Metric.SWITCH_RATE.in(scope), Sample.ratio(ups + downs, elapsed, rate));
        into.put(Metric.SWITCH_UP_RATE.in(scope), Sample.ratio(ups, elapsed, rate));
        into.put(Metric.SWITCH_DOWN_RATE.in(scope), Sample.ratio(downs, elapsed, rate));
        Arrays.fill(time, 0);
        Arrays.fill(served, 0);
        ups = 0;
        downs = 0;
    }
}
