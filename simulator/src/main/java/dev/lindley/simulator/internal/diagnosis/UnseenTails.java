package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.model.internal.Quantity;
import dev.lindley.simulator.internal.diagnosis.DrawnTail.Shortfall;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.statistics.internal.Allowance;
import dev.lindley.simulator.statistics.internal.BlindSpot;
import dev.lindley.simulator.statistics.internal.Estimand;
import dev.lindley.simulator.statistics.internal.Observations;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The part of each statistic that rests on draws larger than any that the run has made. A run that lacks them shows no sign
 * of it: its estimate is too low, and so is its standard error.
 */
public final class UnseenTails implements BlindSpot {
    /** A long service takes about as long again to clear up after. */
    private static final double AFTERMATH = 2;

    /** Finds the services and batches whose long draws pile customers up where a quantity is measured. */
    interface Holdups {
        Shortfall behind(Metric of, Reach reach);

        /** Whether the tail is among those that it weighs. */
        boolean weighs(DrawnTail tail);
    }

    private record Question(Metric of, Reach reach) {}

    private final Holdups holdups;

    /** The share of the time that the other long draws would take up: gaps, and a primary group's services. */
    private final Shortfall lulls;

    private final Map<Question, Shortfall> answers = new ConcurrentHashMap<>();

    /**
     * @param model empty for a scenario
     * @param horizon infinite in steady state
     */
    public UnseenTails(Optional<Model> model, DrawPlan plan, List<Summary> groups, double horizon) {
        List<DrawnTail> tails = DrawnTail.allOf(plan, Summary.drawnIn(groups));
        double time = groups.stream().mapToDouble(Summary::time).sum();
        double customers = groups.stream().mapToDouble(Summary::customers).sum();
        holdups = model.<Holdups>map(known -> new StationHoldups(known, tails, time, horizon))
                .orElseGet(() -> new ScenarioHoldups(tails, horizon));
        lulls = tails.stream()
                .filter(tail -> !holdups.weighs(tail) && takesTime(tail.origin()))
                .collect(Collectors.groupingBy(tail -> tail.origin().stream(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(stream -> DrawnTail.pooled(stream, Reach.TIME, 0)
                        .diluted(Math.min(
                                1, stream.stream().mapToDouble(DrawnTail::draws).sum() / customers)))
                .reduce(Shortfall.NONE, Shortfall::or);
    }

    @Override
    public Allowance on(Estimand estimand, Observations observed) {
        double value = estimand.valueIn(observed);
        double held = behind(estimand).share();
        boolean isShare = estimand.kind() == Estimand.Kind.ABOVE
                || estimand.of().quantity().dimension() == Quantity.Dimension.SHARE;
        if (Reach.of(estimand).equals(Reach.TIME)) {
            // In the time that is missing, a share could be 0 or 1, and a rate 0 or twice as high.
            double missing = AFTERMATH * held + lulls.share();
            return new Allowance(missing * Math.abs(value), missing * (isShare ? 1 - value : Math.abs(value)));
        }
        boolean isVariance = estimand.kind() == Estimand.Kind.VARIANCE;
        double size = Math.abs(value);
        double above = size == 0 ? 0 : size * held / (1 - held);
        boolean signed = !isVariance && observed.scale().least() < 0;
        return new Allowance(signed ? above : size * lulls.share(), above);
    }

    @Override
    public Optional<String> reason(Estimand estimand) {
        return behind(estimand).or(lulls).worst().flatMap(DrawnTail::reason);
    }

    /** For a scenario, in which nothing tells what rests on which law: one sentence for each that lacks a moment that counts. */
    public static List<String> warningsOfScenario(DrawPlan plan) {
        return plan.origins().stream()
                .filter(origin -> ScenarioHoldups.mayHoldUp(origin))
                .flatMap(origin -> IntStream.rangeClosed(2, 4)
                        .filter(order -> !LawTraits.of(origin.law()).hasMoment(order))
                        .limit(1)
                        .mapToObj(order -> new MissingMoment(origin.inWords(), order, false)
                                .explain(List.of("a wait or a count that it piles up"))))
                .toList();
    }

    private Shortfall behind(Estimand estimand) {
        return answers.computeIfAbsent(
                new Question(estimand.of(), Reach.of(estimand)), asked -> holdups.behind(asked.of(), asked.reach()));
    }

    private static boolean takesTime(Origin origin) {
        return origin.role() == Origin.Role.GAP || origin.role() == Origin.Role.SERVICE;
    }
}
