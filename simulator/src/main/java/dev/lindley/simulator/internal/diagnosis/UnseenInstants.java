package dev.lindley.simulator.internal.diagnosis;

import static dev.lindley.model.internal.Quantity.Standard.ABANDONED;
import static dev.lindley.model.internal.Quantity.Standard.BALKED;
import static dev.lindley.model.internal.Quantity.Standard.DELAY;
import static dev.lindley.model.internal.Quantity.Standard.LOSS;
import static dev.lindley.model.internal.Quantity.Standard.NUMBER_AT_ARRIVAL;
import static dev.lindley.model.internal.Quantity.Standard.STAY;
import static dev.lindley.model.internal.Quantity.Standard.WAIT;
import static dev.lindley.model.internal.Quantity.Standard.WAITED;

import dev.lindley.model.Model;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Models;
import dev.lindley.model.internal.Quantity;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.PartialMoments;
import dev.lindley.simulator.internal.measures.StationMeter;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import dev.lindley.simulator.statistics.internal.Allowance;
import dev.lindley.simulator.statistics.internal.BlindSpot;
import dev.lindley.simulator.statistics.internal.Estimand;
import dev.lindley.simulator.statistics.internal.Observations;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The durations that are too brief to move the clock, of which a law such as a gamma of small shape has many. A stay or a wait
 * that is read off the clock then comes out as zero, and whoever arrives with such a customer finds it gone.
 */
public final class UnseenInstants implements BlindSpot {

    /** A duration of this many ticks is right to within a histogram's bin. */
    private static final double RESOLVED = 1000;

    /** No run could resolve a smaller share of the customers. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final Set<Quantity> DURATIONS = Set.of(STAY, WAIT, DELAY);
    private static final Set<Quantity> SETTLED_ON_ARRIVAL = Set.of(WAITED, LOSS, BALKED, ABANDONED, NUMBER_AT_ARRIVAL);

    private final DrawPlan plan;

    /** The kernel takes times that differ by no more than this for one instant. */
    private final double tick;

    private final boolean staysAreClocked;

    /** At most this share of the customers arrive within a tick of another. */
    private final double inCompany;

    /** The share that meets another for less than a tick. */
    private final double unmet;

    /** @param longest about the most that the clock of a run can have read */
    public UnseenInstants(Model model, DrawPlan plan, double longest) {
        this.plan = plan;
        tick = Timekeeping.COMPENSATED.tolerance() * longest;
        staysAreClocked = !(model instanceof Station station && StationMeter.hasSteadySpeed(station));
        boolean inBatches = Models.stations(model).stream()
                .flatMap(station -> station.classes().stream())
                .anyMatch(c -> !c.batch().isSingle());
        double afterBriefGaps = most(Origin.Role.GAP, law -> 1 - law.above(0, tick));
        double afterBriefServices = model instanceof Station ? 0 : brief(Origin.Role.SERVICE, tick);
        inCompany = inBatches ? 1 : afterBriefGaps + afterBriefServices;
        unmet = briefWaits(tick);
    }

    @Override
    public Allowance on(Estimand estimand, Observations observed) {
        double share = misplaced(estimand);
        return share > NEGLIGIBLE ? new Allowance(share, share) : Allowance.NONE;
    }

    @Override
    public Optional<String> reason(Estimand estimand) {
        return Optional.of("some of the model's durations are too brief for the clock to tell from zero");
    }

    /** At most this share of the customers are counted on the wrong side. */
    private double misplaced(Estimand estimand) {
        Quantity quantity = estimand.of().quantity();
        if (SETTLED_ON_ARRIVAL.contains(quantity)) {
            return unmet;
        }
        boolean nearZero = estimand.kind() == Estimand.Kind.ABOVE && estimand.threshold() < RESOLVED * tick;
        if (!nearZero || !DURATIONS.contains(quantity)) {
            return 0;
        }
        double reach = estimand.threshold() + tick;
        return briefWaits(reach) + (quantity == STAY && staysAreClocked ? brief(Origin.Role.SERVICE, reach) : 0);
    }

    /** A wait is brief behind a brief service that has only just begun, or for want of patience. */
    private double briefWaits(double reach) {
        return inCompany * brief(Origin.Role.SERVICE, reach) + brief(Origin.Role.PATIENCE, reach);
    }

    private double brief(Origin.Role role, double reach) {
        return most(role, law -> law.between(0, 0, reach));
    }

    private double most(Origin.Role role, ToDoubleFunction<PartialMoments> probability) {
        return IntStream.range(0, plan.origins().size())
                .filter(i -> plan.origins().get(i).role() == role)
                .mapToObj(plan::moments)
                .distinct()
                .mapToDouble(probability)
                .max()
                .orElse(0);
    }
}
