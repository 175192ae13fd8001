package dev.lindley.simulator.station;

import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.Tally;
import dev.lindley.simulator.statistics.internal.Census;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Hysteretic control of the servers' speed, and the statistics of its levels. */
final class SpeedControl {
    private final Run run;
    private final Station station;
    private final DedicatedServers servers;
    private final String scope;
    private final int[] riseAbove;
    private final int[] fallBelow;
    private final double[] time;
    private final double[] served;
    private final List<Tally> visits = new ArrayList<>();
    /** The number present by level; empty unless it is asked for. */
    private final Census[] numbers;

    private int number;
    private double changedAt;
    private int level;
    private double since;
    private double visitBegan;
    private boolean visitMeasured;
    private double ups;
    private double downs;

    SpeedControl(Run run, Station station, DedicatedServers servers, String scope, boolean observed) {
        this.run = run;
        this.station = station;
        this.servers = servers;
        this.scope = scope;
        List<Level> levels = station.control();
        riseAbove = IntStream.concat(levels.stream().mapToInt(Level::above), IntStream.of(Integer.MAX_VALUE))
                .toArray();
        fallBelow = IntStream.concat(IntStream.of(0), levels.stream().mapToInt(Level::below))
                .toArray();
        time = new double[riseAbove.length];
        served = new double[riseAbove.length];
        boolean byLevel = observed
                && IntStream.range(0, time.length)
                        .anyMatch(k -> run.needs().wants(Metric.numberAt(k).in(scope)));
        numbers = Stream.generate(Census::new).limit(byLevel ? time.length : 0).toArray(Census[]::new);
        for (int k = 0; observed && k < time.length; k++) {
            visits.add(new Tally(
                    Metric.visit(k).in(scope),
                    run.needs(),
                    Scale.amount(station.service().mean())));
        }
        if (observed) {
            run.observe(this::flush);
            run.follow((elapsed, into) -> IntStream.range(0, time.length)
                    .forEach(k -> visits.get(k).flush(into, run.isClosed() && visitMeasured && k == level)));
        }
    }

    void completed() {
        served[level]++;
    }

    /** Reacts to a new number present. */
    void update(int present) {
        if (numbers.length > 0) {
            numbers[level].add(number, run.now() - changedAt);
        }
        changedAt = run.now();
        number = present;
        if (present > riseAbove[level] || present < fallBelow[level]) {
            int next = present > riseAbove[level] ? level + 1 : level;
            while (present < fallBelow[next]) {
                next--;
            }
            moveTo(next);
        }
    }

    private void moveTo(int next) {
        double now = run.now();
        // A batch can pass through a level in no time; that is one switch and no visit.
        boolean lasted = now > visitBegan || level == 0 || next < level;
        if (visitMeasured) {
            if (lasted) {
                visits.get(level).add(now - visitBegan);
            }
            run.release();
        }
        if (next < level) {
            downs++;
        } else if (lasted) {
            ups++;
        }
        time[level] += now - since;
        since = now;
        visitBegan = now;
        level = next;
        // Visits count where they begin and are followed to their end, or the long ones would be missed.
        visitMeasured = !visits.isEmpty()
                && run.isMeasuring()
                && run.needs().wants(Metric.visit(next).in(scope));
        if (visitMeasured) {
            run.hold();
        }
        servers.setPace(station.meanServiceAt(level) / station.service().mean());
    }

    private void flush(double elapsed, Map<Metric, Sample> into) {
        time[level] += run.now() - since;
        since = run.now();
        update(number);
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
        Scale rate = Scale.amount(1 / station.service().mean());
        into.put(Metric.SWITCH_RATE.in(scope), Sample.ratio(ups + downs, elapsed, rate));
        into.put(Metric.SWITCH_UP_RATE.in(scope), Sample.ratio(ups, elapsed, rate));
        into.put(Metric.SWITCH_DOWN_RATE.in(scope), Sample.ratio(downs, elapsed, rate));
        Arrays.fill(time, 0);
        Arrays.fill(served, 0);
        ups = 0;
        downs = 0;
    }
}
