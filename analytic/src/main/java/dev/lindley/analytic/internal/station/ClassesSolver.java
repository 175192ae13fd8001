package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.SERVICE_TIME;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Several Poisson classes at one station, and M/G/1 under any built-in discipline. In the formulas σₖ is the load of the
 * classes up to k, and Rₖ = Σ λE[S²]/2 over them is their residual work.
 */
final class ClassesSolver {
    private final Station station;
    private final List<CustomerClass> classes;
    private final double[] rates;
    private final double total;

    private ClassesSolver(Station station) {
        this.station = station;
        classes = station.classes();
        rates = classes.stream().mapToDouble(c -> c.offeredRate().orElseThrow()).toArray();
        total = Arrays.stream(rates).sum();
    }

    static Optional<Solution> solve(Station s) {
        boolean poisson = s.classes().stream()
                .allMatch(c -> c.isPatient()
                        && c.batch().isSingle()
                        && c.arrivals() != null
                        && c.arrivals().poissonRate().isPresent());
        if (!poisson || !s.control().isEmpty() || s.population() != Station.UNLIMITED || StationSolution.isInOrder(s)) {
            return Optional.empty();
        }
        if (!s.canWait()) {
            return s.hasClasses() ? new ClassesSolver(s).withoutWaiting() : Optional.empty();
        }
        if (s.capacity() != Station.UNLIMITED || !(s.discipline() instanceof Discipline.Standard discipline)) {
            return Optional.empty();
        }
        if (s.servers() == 1) {
            return new ClassesSolver(s).singleServer(discipline);
        }
        double mean = s.service().mean();
        boolean alike = s.classes().stream()
                .allMatch(c -> c.service().exponentialRate().isPresent()
                        && Math.abs(c.service().mean() - mean) < 1e-12 * mean);
        return alike && s.hasClasses() ? new ClassesSolver(s).equalRates(discipline) : Optional.empty();
    }

    /** Loss systems, infinite servers and processor sharing: the classes share the pooled queue's customers by their load. */
    private Optional<Solution> withoutWaiting() {
        double load = sum(classes.size(), 1);
        Solution pooled = pooled(total, load / total, station.discipline());
        Solution.Builder b = Solution.builder(station, "product form: " + pooled.method());
        Set<Metric> ofOneLaw = Set.of(W.sd(), SERVICE_TIME.sd());
        b.include(pooled, m -> Optional.of(m).filter(name -> !ofOneLaw.contains(name)));
        for (int k = 0; k < classes.size(); k++) {
            double carried = rates[k] * pooled.get(THROUGHPUT) / total;
            addClass(
                    b,
                    k,
                    carried,
                    0,
                    pooled.get(L) * rates[k] * classes.get(k).service().mean() / load / carried);
            b.value(P_LOSS.in(classes.get(k).name()), pooled.get(P_LOSS));
        }
        return Optional.of(b.build());
    }

    /**
     * Without priorities the mean wait is R/(1 − ρ) in any order; LCFS divides its second moment by 1 − ρ, and random
     * order by 1 − ρ/2. With priorities it is R/((1 − σₖ₋₁)(1 − σₖ)) (Cobham). Preemption replaces R with Rₖ, and
     * stretches the service by 1/(1 − σₖ₋₁).
     */
    private Optional<Solution> singleServer(Discipline.Standard discipline) {
        int n = classes.size();
        double load = sum(n, 1);
        boolean preemptive = discipline == Discipline.Standard.PREEMPTIVE;
        boolean ranked = preemptive || discipline == Discipline.Standard.PRIORITY;
        List<Moments> waits = new ArrayList<>();
        List<Moments> stays = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            int higher = ranked ? k : 0;
            int through = ranked ? k + 1 : n;
            int seen = preemptive ? through : n;
            double before = 1 - sum(higher, 1);
            double after = 1 - sum(through, 1);
            double mean = sum(seen, 2) / (2 * before * after);
            double second = sum(seen, 3) / (3 * before * before * after)
                    + mean * (sum(through, 2) / (before * after) + sum(higher, 2) / (before * before));
            Moments wait = Moments.raw(
                    mean,
                    second
                            / (discipline == Discipline.Standard.LCFS
                                    ? 1 - load
                                    : discipline == Discipline.Standard.RANDOM ? 1 - load / 2 : 1));
            Moments service = Laws.moments(classes.get(k).service());
            // Each unit of service is interrupted by busy periods of the higher classes.
            double stretch = preemptive ? 1 / before : 1;
            double jitter = preemptive ? service.mean() * sum(higher, 2) / Math.pow(before, 3) : 0;
            waits.add(wait.plus(new Moments(
                    (stretch - 1) * service.mean(),
                    Math.sqrt(Math.pow(stretch - 1, 2) * service.variance() + jitter))));
            stays.add(wait.plus(
                    new Moments(stretch * service.mean(), Math.sqrt(stretch * stretch * service.variance() + jitter))));
        }
        Solution.Builder b = Solution.builder(
                        station, ranked ? "M/G/1 with priorities (Cobham)" : "Pollaczek-Khinchine formulas")
                .value(P_EMPTY, 1 - load)
                .moments(WQ, () -> mixed(waits))
                .moments(W, () -> mixed(stays));
        for (int k = 0; k < n; k++) {
            String name = classes.get(k).name();
            b.value(WQ.sd().in(name), waits.get(k).sd())
                    .value(W.sd().in(name), stays.get(k).sd());
            if (!preemptive) {
                b.value(P_WAIT.in(name), load).value(P_WAIT, load);
            }
        }
        if (!station.hasClasses()) {
            Solution inOrder = PollaczekKhinchine.solve(station.toBuilder()
                            .discipline(Discipline.Standard.FCFS)
                            .build())
                    .orElseThrow();
            b.include(inOrder, m -> Optional.of(m).filter(name -> !name.name().startsWith("W")));
        }
        return finish(b, k -> waits.get(k).mean());
    }

    /**
     * M/M/c with one service rate. Without preemption the mean wait is C/(cμ(1 − σₖ₋₁)(1 − σₖ)), C being Erlang's
     * probability of delay (Cobham); with it, the classes up to k form an M/M/c queue of their own.
     */
    private Optional<Solution> equalRates(Discipline.Standard discipline) {
        double mean = station.service().mean();
        int c = station.servers();
        Solution pooled = pooled(total, mean, Discipline.Standard.FCFS);
        Solution.Builder b = Solution.builder(station, "M/M/c with equal service rates (Erlang C, Cobham)");
        boolean preemptive = discipline == Discipline.Standard.PREEMPTIVE;
        b.include(
                pooled,
                m -> Optional.of(m)
                        .filter(name -> discipline == Discipline.Standard.FCFS
                                || !(name.name().startsWith("W") || (preemptive && name.equals(P_WAIT)))));
        IntToDoubleFunction waiting = k ->
                k == 0 ? 0 : pooled(sum(k, 0), mean, Discipline.Standard.FCFS).get(LQ);
        return finish(
                b,
                k -> preemptive
                        ? (waiting.applyAsDouble(k + 1) - waiting.applyAsDouble(k)) / rates[k]
                        : discipline == Discipline.Standard.PRIORITY
                                ? pooled.get(P_WAIT) * mean / (c * (1 - sum(k, 1) / c) * (1 - sum(k + 1, 1) / c))
                                : pooled.get(WQ));
    }

    private Optional<Solution> finish(Solution.Builder b, IntToDoubleFunction wait) {
        double waiting = 0;
        for (int k = 0; k < classes.size(); k++) {
            double mean = wait.applyAsDouble(k);
            addClass(b, k, rates[k], mean, mean + classes.get(k).service().mean());
            b.value(P_LOSS.in(classes.get(k).name()), 0);
            waiting += rates[k] * mean;
        }
        double load = sum(classes.size(), 1);
        return Optional.of(b.value(LQ, waiting)
                .value(L, waiting + load)
                .value(L_ARRIVAL, waiting + load)
                .value(WQ, waiting / total)
                .value(W, (waiting + load) / total)
                .value(UTILIZATION, load / station.servers())
                .value(THROUGHPUT, total)
                .value(ARRIVAL_RATE, total)
                .value(P_LOSS, 0)
                .build());
    }

    private void addClass(Solution.Builder b, int k, double carried, double wait, double stay) {
        String name = classes.get(k).name();
        b.value(L.in(name), carried * stay)
                .value(LQ.in(name), carried * wait)
                .value(W.in(name), stay)
                .value(WQ.in(name), wait)
                .value(THROUGHPUT.in(name), carried)
                .value(ARRIVAL_RATE.in(name), rates[k]);
        if (station.servers() != Station.UNLIMITED) {
            b.value(UTILIZATION.in(name), carried * classes.get(k).service().mean() / station.servers());
        }
    }

    private Solution pooled(double rate, double mean, Discipline discipline) {
        Station one = Station.builder()
                .arrivals(new Poisson(rate))
                .service(new Exponential(mean))
                .servers(station.servers())
                .capacity(station.capacity())
                .discipline(discipline)
                .build();
        return BirthDeathSolver.solve(one).orElseThrow();
    }

    /** Σ λ E[S^order] over the first {@code count} classes. */
    private double sum(int count, int order) {
        return IntStream.range(0, count)
                .mapToDouble(k ->
                        rates[k] * (order == 0 ? 1 : Laws.moment(classes.get(k).service(), order)))
                .sum();
    }

    private Moments mixed(List<Moments> byClass) {
        return Moments.raw(
                IntStream.range(0, rates.length)
                                .mapToDouble(k -> rates[k] * byClass.get(k).mean())
                                .sum()
                        / total,
                IntStream.range(0, rates.length)
                                .mapToDouble(k -> rates[k] * byClass.get(k).second())
                                .sum()
                        / total);
    }
}
