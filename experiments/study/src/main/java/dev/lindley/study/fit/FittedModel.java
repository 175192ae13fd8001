package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Interval;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Role;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The fit of all a log's customers together, and of each class if it has them.
 *
 * @param classes those that have estimates, in the order of their priority
 */
record FittedModel(ClassFit all, ClassOrder order, List<ClassFit> classes, String name) {
    static FittedModel of(Fit fit, Structure structure, TraceSamples samples, Log log, Remarks remarks) {
        ClassFit all = new ClassFit(fit, structure, "", samples, log.holdsRefusals(), remarks);
        ClassOrder found = ClassOrder.of(samples, remarks);
        if (!found.names().isEmpty()) {
            requireSeparable(fit, all);
        }
        List<ClassFit> classes = found.names().stream()
                .flatMap(name -> ofClass(fit, structure, name, all, log.holdsRefusals(), remarks).stream())
                .toList();
        ClassOrder order = new ClassOrder(classes.stream().map(ClassFit::name).toList(), found.hasPriority());
        return new FittedModel(all, order, classes, "Fitted to " + log.name());
    }

    /** Those whose laws the model has. */
    List<ClassFit> parts() {
        return classes.isEmpty() ? List.of(all) : classes;
    }

    /** Empty if the log lacks what it takes. */
    Optional<Station> station() {
        return all.station().map(pooled -> assemble(part -> part.station().orElseThrow()));
    }

    boolean hasStandardErrors() {
        return parts().stream().allMatch(ClassFit::hasStandardErrors);
    }

    Station resample(int index) {
        return assemble(part -> part.resample(index));
    }

    /** The rates of all together, those of each class under its name, and the shapes of the model's laws. */
    Estimates estimates() {
        Map<Parameter, Interval> values = new LinkedHashMap<>(all.rates().values());
        boolean hasShapes = false;
        for (ClassFit part : parts()) {
            String prefix = part.name().isEmpty() ? "" : part.name() + ".";
            Map<Parameter, Interval> shapes = part.shapes();
            hasShapes |= !shapes.isEmpty();
            Stream.of(part.rates().values(), shapes)
                    .flatMap(some -> some.entrySet().stream())
                    .filter(estimate -> !estimate.getKey().equals(Parameter.TRAFFIC_INTENSITY))
                    .forEach(estimate -> values.put(new Parameter(prefix + estimate.getKey()), estimate.getValue()));
        }
        return new Estimates(
                values, all.rates().missing(), all.rates().intervals() + (hasShapes ? "; shapes by bootstrap" : ""));
    }

    private Station assemble(Function<ClassFit, Station> stationOf) {
        if (classes.isEmpty()) {
            return stationOf.apply(all).toBuilder().name(name).build();
        }
        List<CustomerClass> each = classes.stream()
                .map(part -> {
                    CustomerClass own = stationOf.apply(part).customers();
                    return new CustomerClass(
                            part.name(), own.arrivals(), own.service(), own.batch(), own.patience(), own.balking());
                })
                .toList();
        Station pooled = all.station().orElseThrow();
        return Station.builder()
                .name(name)
                .classes(each)
                .servers(pooled.servers())
                .capacity(pooled.capacity())
                .discipline(order.discipline())
                .build();
    }

    /** A class is fitted by itself, which holds only if its arrivals and services do not depend on who else is there. */
    private static void requireSeparable(Fit fit, ClassFit all) {
        Require.that(
                fit.template() == null, Setting.CLASS, "cannot go with a model file; give Kendall's notation, or none");
        Require.that(
                fit.approach() == Approach.CONDITIONAL,
                Setting.CLASS,
                "needs the conditional method, since the others know one class only");
        Require.that(
                all.showsEveryArrival() || !all.samples().knows(Role.ARRIVAL),
                Setting.CLASS,
                "cannot go with a population, or with a capacity whose refusals the log lacks");
    }

    /** Empty, with a warning, if the class lacks an estimate that all together have. */
    private static Optional<ClassFit> ofClass(
            Fit fit, Structure structure, String name, ClassFit all, boolean holdsRefusals, Remarks remarks) {
        String why;
        try {
            // The remarks on servers and room are those of all together.
            ClassFit own =
                    new ClassFit(fit, structure, name, all.samples().ofClass(name), holdsRefusals, new Remarks());
            if (all.rates().missing().keySet().containsAll(own.rates().missing().keySet())) {
                return Optional.of(own);
            }
            why = own.rates().missing().values().iterator().next();
        } catch (NoAnswerException none) {
            why = String.valueOf(none.getMessage());
        }
        remarks.warn("the class '" + name + "' is left out of the model, since it has too few rows: " + why);
        return Optional.empty();
    }
}
