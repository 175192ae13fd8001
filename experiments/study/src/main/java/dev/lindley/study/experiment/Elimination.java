package dev.lindley.study.experiment;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.Experiment;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Warmup;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.study.experiment.internal.Plans;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import umontreal.ssj.probdist.StudentDist;

/** One run of the procedure that {@link Selection} describes. */
final class Elimination {
    private static final int MOST_DESIGNS = 10_000;

    /** The budget is shared as if this many designs lasted to the end. */
    private static final int FINALISTS = 4;

    /** Each design's controls take some memory, and a run of their own to fit. */
    private static final int MOST_CONTROLLED = 200;

    /** Where the event that is to be minimised or maximised has hardly been seen, only this part of the budget is spent. */
    private static final int PARTS_OF_BUDGET = 20;

    private final Goal goal;
    private final List<String> metrics;
    private final Plan plan;
    private final Workers workers;
    private final Monitor monitor;
    private final BiConsumer<Design, RuntimeException> leaveOut;
    private final List<Contender> all = new ArrayList<>();
    private final List<Contender> alive = new ArrayList<>();
    /** Why no choice can be made, whatever the intervals say. */
    private final List<String> obstacles = new ArrayList<>();

    /**
     * How the designs are run: with one warm-up and one length for all, so that they meet the same customers.
     *
     * @param level the confidence of each interval, at which all of them hold together at the plan's
     */
    private record Schedule(long warmup, double correlation, int replications, long length, int looks, double level) {}

    /** A design whose simulation fails goes to {@code leaveOut}; the others go on unless that throws. */
    Elimination(
            Goal goal,
            List<String> metrics,
            Plan plan,
            Workers workers,
            Monitor monitor,
            BiConsumer<Design, RuntimeException> leaveOut) {
        this.goal = goal;
        this.metrics = metrics;
        this.plan = plan;
        this.workers = workers;
        this.monitor = monitor;
        this.leaveOut = leaveOut;
    }

    Selection select(List<Design> designs, long budget) {
        Require.that(
                !designs.isEmpty() && designs.size() <= MOST_DESIGNS,
                "",
                "a selection by simulation takes 1 to 10,000 designs");
        enter(designs);
        if (plan.horizon() == 0) {
            runEach(Contender::runPilot);
        }
        Schedule schedule = schedule(budget);
        boolean decided = false;
        for (int look = 0; look < schedule.looks() && !decided && obstacles.isEmpty(); look++) {
            simulate(schedule, look);
            List<String> distrust = all.stream()
                    .flatMap(contender -> contender.obstacle().stream())
                    .toList();
            obstacles.addAll(distrust);
            if (distrust.isEmpty()) {
                eliminate(schedule.level());
            }
            decided = obstacles.isEmpty() && isDecided(schedule.level());
            if (!decided && obstacles.isEmpty() && isFutile(budget, look == schedule.looks() - 1)) {
                obstacles.add(futility());
            }
        }
        return conclude(schedule, decided);
    }

    private boolean isFutile(long budget, boolean lastLook) {
        return alive.size() > 1
                && alive.stream().allMatch(Contender::isSparse)
                && (lastLook || customers() >= budget / PARTS_OF_BUDGET);
    }

    private String futility() {
        return "the runs saw too few of the events behind " + goal.objective() + " to rank the " + alive.size()
                + " designs that are left";
    }

    private long customers() {
        return all.stream()
                .mapToLong(contender -> contender.results().customers())
                .sum();
    }

    private void enter(List<Design> designs) {
        // Left to itself, a simulation has controls only if it is sequential.
        boolean many = designs.size() > MOST_CONTROLLED;
        boolean oneRun = Plans.hasFixedLength(plan) && plan.precision() == 0;
        UnaryOperator<Simulation> controls = plan.reduction() == VarianceReduction.AUTO && (many || oneRun)
                ? simulation -> simulation.martingaleControls(!many)
                : simulation -> simulation;
        for (Design design : designs) {
            try {
                all.add(new Contender(
                        design,
                        goal,
                        metrics,
                        plan,
                        simulation ->
                                controls.apply(simulation).workers(workers).monitor(monitor)));
            } catch (RuntimeException failure) {
                leaveOut.accept(design, failure);
            }
        }
        alive.addAll(all);
    }

    private void runEach(Consumer<Contender> step) {
        for (Contender contender : List.copyOf(alive)) {
            if (monitor.isCancelled()) {
                return;
            }
            try {
                step.accept(contender);
            } catch (RuntimeException failure) {
                if (!monitor.isCancelled()) {
                    leaveOut.accept(contender.design, failure);
                    all.remove(contender);
                    alive.remove(contender);
                }
            }
        }
    }

    private Schedule schedule(long budget) {
        if (monitor.isCancelled()) {
            throw nothingMeasured();
        }
        List<Experiment> pilots = plan.horizon() > 0
                ? List.of()
                : all.stream().map(Contender::pilot).toList();
        List<Warmup> warmups = pilots.stream().map(Experiment::warmup).toList();
        long warmup = warmups.stream().mapToLong(Warmup::customers).max().orElse(Math.max(0, plan.warmup()));
        double correlation = warmups.stream().allMatch(Warmup::settled)
                ? warmups.stream().mapToDouble(Warmup::correlation).max().orElse(0)
                : 0;
        long length =
                pilots.stream().mapToLong(Experiment::shortestReplication).max().orElse(1);
        int replications = Math.max(Plans.leastReplications(plan), plan.replications());
        long longest = Math.max(1, budget / replications / Math.max(1, Math.min(all.size(), FINALISTS)));
        int doublings = (int) Math.max(0, Math.log((double) longest / (double) length) / Math.log(2));
        int looks = Plans.hasFixedLength(plan) ? 1 : 1 + doublings;
        int intervals =
                Math.max(1, all.size() - 1) + all.size() * goal.constraints().size();
        return new Schedule(
                warmup, correlation, replications, length, looks, 1 - (1 - plan.confidence()) / looks / intervals);
    }

    /** A look that is cut short does not count, because runs of unequal length do not pair up. */
    private void simulate(Schedule schedule, int look) {
        runEach(contender -> {
            if (Plans.hasFixedLength(plan)) {
                contender.runOnce(schedule.warmup(), schedule.correlation());
            } else {
                contender.extend(
                        schedule.warmup(),
                        schedule.correlation(),
                        schedule.replications(),
                        schedule.length() << Math.max(0, look - 1));
            }
        });
        boolean cancelled = monitor.isCancelled();
        if (cancelled) {
            obstacles.add("interrupted: these are the results so far");
        }
        if (cancelled && look == 0) {
            dropUnmeasured();
        }
        if (!cancelled || look == 0) {
            alive.forEach(Contender::accept);
        }
    }

    private void dropUnmeasured() {
        all.stream()
                .filter(contender -> !contender.hasWholeRun())
                .forEach(contender ->
                        obstacles.add(contender.design.name() + ": left out, as its run was not finished"));
        all.removeIf(contender -> !contender.hasWholeRun());
        alive.removeIf(contender -> !contender.hasWholeRun());
        if (all.isEmpty()) {
            throw nothingMeasured();
        }
    }

    private static NoAnswerException nothingMeasured() {
        return new NoAnswerException(INTERRUPTED, "interrupted before any design had been measured");
    }

    private void eliminate(double level) {
        alive.removeIf(contender -> contender.surelyInfeasible(level));
        feasibleLeader(level)
                .ifPresent(leader -> alive.removeIf(
                        contender -> gap(contender, leader).interval(level).low() > 0));
    }

    private boolean isDecided(double level) {
        return alive.isEmpty()
                || feasibleLeader(level)
                        .filter(leader -> alive.stream()
                                .filter(rival -> !rival.equals(leader))
                                .allMatch(rival ->
                                        gap(leader, rival).interval(level).high() <= slack(leader)))
                        .isPresent();
    }

    private Selection conclude(Schedule schedule, boolean decided) {
        Optional<Contender> chosen = decided ? feasibleLeader(schedule.level()) : safest(schedule.level());
        List<Selection.Entry> entries = all.stream()
                .map(contender -> contender.entry(chosen.orElse(contender), schedule.level()))
                .toList();
        return new Selection(
                entries,
                chosen.map(leader -> entries.get(all.indexOf(leader))),
                decided,
                decided
                        ? plan.confidence()
                        : chosen.map(leader -> probability(leader, schedule.looks()))
                                .orElse(0.0),
                customers(),
                Stream.concat(obstacles.stream(), all.stream().flatMap(contender -> contender.warnings().stream()))
                        .toList());
    }

    /**
     * The design whose interval promises most, for a selection that is undecided: the best estimate may just be that of the
     * run that has missed most. Among those that saw no event at all, it is the one with most servers and then most room.
     */
    private Optional<Contender> safest(double level) {
        List<Contender> feasible = alive.stream()
                .filter(contender -> contender.surelyFeasible(level))
                .toList();
        return (feasible.isEmpty() ? alive : feasible)
                .stream()
                        .min(Comparator.<Contender>comparingDouble(contender -> contender.sawNothing()
                                        ? 0
                                        : contender.objective().interval(level).high())
                                .thenComparingDouble(
                                        contender -> contender.objective().value())
                                .thenComparingDouble(
                                        contender -> contender.sawNothing() ? -contender.total(Station::servers) : 0)
                                .thenComparingDouble(
                                        contender -> contender.sawNothing() ? -contender.total(Station::capacity) : 0));
    }

    private Optional<Contender> feasibleLeader(double level) {
        return alive.stream()
                .filter(contender -> contender.surelyFeasible(level))
                .min(Comparator.comparingDouble(
                        contender -> contender.objective().value()));
    }

    /** How much worse one is than the other. */
    private static Jackknife gap(Contender one, Contender other) {
        return one.difference(other, Contender::objective);
    }

    /** The difference that does not matter. */
    private double slack(Contender leader) {
        return goal.tolerance() * Math.abs(leader.objective().value());
    }

    /** The highest confidence at which the leader would have been decided on. */
    private double probability(Contender leader, int looks) {
        if (!goal.constraints().isEmpty() || !obstacles.isEmpty()) {
            return 0;
        }
        double risk = all.stream()
                .filter(rival -> !rival.equals(leader))
                .mapToDouble(rival -> risk(gap(rival, leader), slack(leader)))
                .max()
                .orElse(0);
        return Math.max(0, 1 - 2 * looks * (all.size() - 1) * risk);
    }

    /** The one-sided p-value of a rival's being better by more than the slack. */
    private static double risk(Jackknife gap, double slack) {
        double margin = gap.value() - gap.unseen().below() + slack;
        if (gap.groups() <= 1) {
            return 1;
        }
        if (gap.standardError() > 0) {
            return StudentDist.barF(gap.groups() - 1, margin / gap.standardError());
        }
        return margin > 0 ? 0 : 1;
    }
}
