package dev.lindley.study.experiment.internal;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.simulator.Results;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.VarianceReduction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The metrics whose means are known exactly, by which a plan with control variates corrects its estimates. */
public final class ControlVariates {
    /** Each control costs the regression a degree of freedom. */
    private static final int MOST = 8;
    /** {@link Jackknife#controlled} fits nothing unless the groups outnumber the controls by this much. */
    private static final int SPARE_GROUPS = 5;

    private ControlVariates() {}

    /** The controls with their means: those of the first stations and classes, if there are too many. */
    public static Map<Metric, Double> of(Plan plan, Model model) {
        Map<Metric, Double> used = new LinkedHashMap<>();
        known(plan, model).entrySet().stream().limit(MOST).forEach(mean -> used.put(mean.getKey(), mean.getValue()));
        return used;
    }

    /** Where the plan's control variates did less than was asked. */
    public static List<String> warnings(Plan plan, Model model, Results results) {
        if (plan.reduction() != VarianceReduction.CONTROL) {
            return List.of();
        }
        int known = known(plan, model).size();
        int needed = Math.min(known, MOST) + SPARE_GROUPS;
        if (known == 0) {
            return List.of("control variates have no effect: no rate or service time of this model can serve as one");
        }
        if (results.groups() < needed) {
            return List.of("control variates need " + needed + " replications here, and may have no effect with fewer");
        }
        return known > MOST
                ? List.of("only the first " + MOST + " of this model's " + known + " control variates were used")
                : List.of();
    }

    private static Map<Metric, Double> known(Plan plan, Model model) {
        Map<Metric, Double> means = new LinkedHashMap<>();
        if (plan.reduction() != VarianceReduction.CONTROL) {
            return means;
        }
        if (model instanceof Network network) {
            network.stations().forEach(station -> station.classes().forEach(c -> addService(c, station.name(), means)));
        } else if (model instanceof Station station) {
            for (CustomerClass c : station.classes()) {
                addService(c, "", means);
                // Over a finite horizon only a Poisson process keeps its long-run rate.
                boolean keepsRate = plan.horizon() == 0
                        || requireNonNull(c.arrivals()).poissonRate().isPresent();
                if (station.population() == Station.UNLIMITED && keepsRate) {
                    c.offeredRate().ifPresent(rate -> means.put(Metric.ARRIVAL_RATE.in(c.name()), rate));
                }
            }
        }
        return means;
    }

    /** A regression on a control without a variance has no valid interval. */
    private static void addService(CustomerClass c, String station, Map<Metric, Double> means) {
        if (LawTraits.of(c.service()).hasMoment(2)) {
            means.put(Metric.SERVICE_TIME.in(c.name()).in(station), c.service().mean());
        }
    }
}
