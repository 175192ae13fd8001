package dev.lindley.analytic.internal.classes;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.SERVICE_TIME;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.internal.Feature.CAPACITY;
import static dev.lindley.model.internal.Feature.CLASSES;
import static dev.lindley.model.internal.Feature.INFINITE_SERVERS;
import static dev.lindley.model.internal.Feature.PROCESSOR_SHARING;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.coverage.Condition;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.station.MissingMoment;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import java.util.Optional;
import java.util.Set;

/** Loss systems, infinite servers and processor sharing: the classes share the pooled queue's customers by their load. */
public final class ClassesWithoutWaiting {
    public static final Procedure<Station> PROCEDURE = ClassLoads.POISSON
            .requiring(CLASSES)
            .handling(SEVERAL_SERVERS, INFINITE_SERVERS, CAPACITY, PROCESSOR_SHARING)
            .given(Condition.needs(
                    "a station where nobody waits (no room beyond the servers, or processor sharing)",
                    station -> !station.canWait()))
            .solvedBy(ClassesWithoutWaiting::solve);

    /** These would be those of the pooled queue's exponential law, which no class need have. */
    private static final Set<Metric> OF_ONE_LAW = Set.of(W.sd(), SERVICE_TIME.sd());

    private ClassesWithoutWaiting() {}

    private static Solution solve(Station station) {
        ClassLoads classes = new ClassLoads(station);
        double load = classes.load();
        Solution pooled = classes.pooled(classes.rate(), load / classes.rate(), station.discipline());
        Solution.Builder solution = Solution.builder(station, "product form: " + pooled.method())
                .include(pooled, metric -> Optional.of(metric).filter(name -> !OF_ONE_LAW.contains(name)));
        MissingMoment.among(station.classes(), 2)
                .ifPresent(missing -> missing.makesInfinite(solution, W.sd(), SERVICE_TIME.sd()));
        double admitted = pooled.get(THROUGHPUT) / classes.rate();
        for (int k = 0; k < classes.size(); k++) {
            double stay = pooled.get(L) * classes.get(k).service().mean() / load / admitted;
            classes.addClass(solution, k, classes.rate(k) * admitted, 0, stay);
            solution.value(P_LOSS.in(classes.get(k).name()), pooled.get(P_LOSS));
        }
        return solution.build();
    }
}
