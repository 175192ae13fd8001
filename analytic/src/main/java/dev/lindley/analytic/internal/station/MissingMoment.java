package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.PEAKEDNESS;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.Metric.WQ_DELAYED;
import static dev.lindley.model.NoAnswerException.Kind.INFINITE;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;

import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A moment that a class's service law does not have, and that makes some metrics infinite. What is first given to a
 * builder stands, so these are declared ahead of the formulas, whose infinities are then never read.
 */
public record MissingMoment(CustomerClass customers, int order) {
    /** The first of these classes whose service law lacks the moment of this order. */
    public static Optional<MissingMoment> among(List<CustomerClass> classes, int order) {
        return classes.stream()
                .filter(customers -> !LawTraits.of(customers.service()).hasMoment(order))
                .findFirst()
                .map(customers -> new MissingMoment(customers, order));
    }

    /**
     * At one server, a customer may have to wait out the rest of a service of any of these classes. That rest has one
     * moment fewer than the service, and so have the wait, the stay and the numbers present.
     */
    public static void declareForQueue(Solution.Builder solution, List<CustomerClass> ahead, String scope) {
        List<Metric> spread = Stream.of(L, W, WQ, L_ARRIVAL, WQ_DELAYED)
                .map(mean -> mean.in(scope))
                .toList();
        among(ahead, 2).ifPresent(missing -> {
            missing.makesInfinite(solution, LQ.in(scope));
            spread.forEach(mean -> missing.makesInfinite(solution, mean, mean.sd()));
            missing.refuses(solution, PEAKEDNESS.in(scope), NOT_A_NUMBER, "is undefined, as L is infinite");
        });
        among(ahead, 3).ifPresent(missing -> {
            spread.forEach(mean -> missing.makesInfinite(solution, mean.sd()));
            missing.makesInfinite(solution, PEAKEDNESS.in(scope));
        });
    }

    public void makesInfinite(Solution.Builder solution, Metric... metrics) {
        for (Metric metric : metrics) {
            refuses(solution, metric, INFINITE, "is infinite");
        }
    }

    /** Has the metric refused, with this verdict after its name and then the cause. */
    public void refuses(Solution.Builder solution, Metric metric, NoAnswerException.Kind kind, String verdict) {
        solution.value(metric, () -> {
            NoAnswerException refusal = new NoAnswerException(kind, metric + " " + verdict + ": " + cause());
            // The cause stands alone too, so that a report can give it once for many metrics.
            refusal.initCause(new NoAnswerException(kind, cause()));
            throw refusal;
        });
    }

    public String cause() {
        LawTraits law = LawTraits.of(customers.service());
        String whose = customers.name().isEmpty() ? "" : " of the class '" + customers.name() + "'";
        return "the " + law.type() + " service law" + whose + " has no " + (order == 2 ? "second" : "third")
                + " moment (those of order " + Text.number(law.tailIndex()) + " and above are infinite)";
    }
}
