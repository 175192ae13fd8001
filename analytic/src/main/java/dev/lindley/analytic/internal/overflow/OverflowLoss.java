package dev.lindley.analytic.internal.overflow;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.analytic.internal.coverage.Condition;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.loss.ErlangLoss;
import dev.lindley.analytic.internal.loss.LossGroup;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Models;

/** With one holding law throughout, primary and overflow trunks form one Erlang loss system, so the loss is exact. */
public final class OverflowLoss {
    static final Condition<Station> ONE_PRIMARY_GROUP = Condition.needs(
            "a single primary group", station -> Models.primaryGroups(station).size() <= 1);

    public static final Procedure<Station> PROCEDURE = LossGroup.ANY
            .requiringOverflowFrom(() -> LossGroup.POISSON)
            .given(ONE_PRIMARY_GROUP)
            .given(Condition.needs("the same service law as in the primary group", OverflowLoss::hasOneHoldingLaw))
            .solvedBy(OverflowLoss::solve);

    private OverflowLoss() {}

    static boolean hasOneHoldingLaw(Station station) {
        return Models.primaryGroups(station).stream()
                .allMatch(group -> group.service().equals(station.service()));
    }

    /** Completes the solution of an overflow group, given the erlangs that it is offered and the share that it refuses. */
    static Solution finish(Solution.Builder solution, Station station, double overflow, double loss) {
        if (1 - loss < 1e-9) {
            throw new NoAnswerException(
                    INACCURATE, "so nearly all of the overflow is refused that the rest has no digits left");
        }
        double carried = overflow * (1 - loss);
        solution.value(P_LOSS, loss)
                .value(L, carried)
                .value(UTILIZATION, carried / station.servers())
                .value(ARRIVAL_RATE, overflow / station.service().mean());
        StationMetrics.addNoWaiting(solution, station);
        return StationMetrics.finish(
                solution, station, carried / station.service().mean());
    }

    private static Solution solve(Station station) {
        Station primary = Models.primaryGroups(station).get(0);
        double load = LossGroup.load(primary);
        double overflow = load * ErlangLoss.blocking(primary.servers(), load);
        StationMetrics.requireOverflow(overflow);
        return finish(
                Solution.builder(station, "Erlang's loss formula on both groups"),
                station,
                overflow,
                ErlangLoss.blockingOfOverflow(primary.servers(), load, station.servers()));
    }
}
