package dev.lindley.analytic.internal.check;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.P_ABANDON;
import static dev.lindley.model.Metric.P_BALK;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.NoAnswerException.Kind.INFINITE;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;

/**
 * The conservation laws among a solution's means: customers are neither made nor destroyed, servers are busy for as long
 * as the services take, and Little's law. A law is passed over only if one of its terms is infinite or not given.
 *
 * <p>A law tests a method only if the method found its terms separately. Where W and Wq are L and Lq over the admitted
 * rate, as {@code StationMetrics} makes them for a method without waits of its own, Little's law is an identity. So is
 * the balance of arrivals where nobody is lost, and so are the laws of busy servers for a formula that starts from the
 * load, such as Pollaczek and Khinchine's. There they catch only a slip in putting the solution together.
 */
final class Conservation {
    /** Stands for a term that is not known, and spreads to whatever is computed from it. */
    private static final double UNKNOWN = Double.NaN;

    private final Solution solution;

    private Conservation(Solution solution) {
        this.solution = solution;
    }

    static void require(Solution solution) {
        Conservation laws = new Conservation(solution);
        if (solution.model() instanceof Network network) {
            laws.ofNetwork(network);
        } else {
            Station station = (Station) solution.model();
            laws.ofStation(station, "");
            laws.ofSources(station);
        }
    }

    /** Empty if the value is infinite, or is not given within the limits. */
    static OptionalDouble known(Solution solution, Metric metric) {
        return solution.gives(metric) ? known(() -> solution.get(metric)) : OptionalDouble.empty();
    }

    /** The same for any figure. */
    static OptionalDouble known(DoubleSupplier figure) {
        try {
            return OptionalDouble.of(figure.getAsDouble());
        } catch (NoAnswerException none) {
            if (Set.of(INFINITE, UNSUPPORTED, PAST_LIMIT).contains(none.kind())) {
                return OptionalDouble.empty();
            }
            throw none;
        }
    }

    private void ofNetwork(Network network) {
        network.stations().forEach(station -> ofStation(station, station.name()));
        ofCustomers("");
        equate(
                "L = the sum over the stations",
                L,
                network.stations().stream()
                        .mapToDouble(station -> value(L.in(station.name())))
                        .sum());
        network.population().forEach((name, size) -> equate("L = the population", L.in(name), size));
    }

    private void ofStation(Station station, String scope) {
        if (!station.hasClasses()) {
            ofService(station, scope, busyServers(station, station.customers(), scope));
            return;
        }
        double busy = 0;
        double present = 0;
        double served = 0;
        for (CustomerClass customers : station.classes()) {
            String part = scope.isEmpty() ? customers.name() : scope + "." + customers.name();
            // A network's station may list a class that never comes.
            if (scope.isEmpty() || solution.gives(THROUGHPUT.in(part))) {
                double own = busyServers(station, customers, part);
                ofService(station, part, own);
                busy += own;
                present += value(L.in(part));
                served += value(THROUGHPUT.in(part));
            }
        }
        ofService(station, scope, busy);
        equate("L = the sum over the classes", L.in(scope), present);
        equate("throughput = the sum over the classes", THROUGHPUT.in(scope), served);
    }

    private void ofService(Station station, String scope, double busy) {
        ofCustomers(scope);
        if (station.servers() != Station.UNLIMITED) {
            equate("busy servers = throughput x mean service", UTILIZATION.in(scope), busy / station.servers());
        }
        if (station.discipline() != Discipline.Standard.PROCESSOR_SHARING) {
            equate("L = Lq + throughput x mean service", L.in(scope), value(LQ.in(scope)) + busy);
        }
    }

    private void ofCustomers(String scope) {
        double offered = value(ARRIVAL_RATE.in(scope));
        double turnedAway = share(P_LOSS.in(scope)) + share(P_BALK.in(scope));
        double abandoning = share(P_ABANDON.in(scope));
        // Of the two ways to the admitted rate, this takes the one in which fewer digits cancel.
        double admitted =
                abandoning <= turnedAway ? value(THROUGHPUT.in(scope)) / (1 - abandoning) : offered * (1 - turnedAway);
        equate(
                "arrivals = served + abandoned + turned away",
                ARRIVAL_RATE.in(scope),
                value(THROUGHPUT.in(scope)) + admitted * abandoning + offered * turnedAway);
        equate("Little's law", L.in(scope), admitted * value(W.in(scope)));
        equate("Little's law", LQ.in(scope), admitted * value(WQ.in(scope)));
    }

    /** The solution's arrivals are the model's, which a chain that has lost accuracy gets wrong. */
    private void ofSources(Station station) {
        double rate = station.classes().stream()
                .mapToDouble(customers -> customers.offeredRate().orElse(UNKNOWN))
                .sum();
        if (station.population() == Station.UNLIMITED) {
            equate("the model's arrival rate", ARRIVAL_RATE, rate);
        } else {
            equate("present + idle = the population", value(L) + value(ARRIVAL_RATE) / rate, station.population());
        }
    }

    /** Under control, an exponential service that ends at a level stands for that level's mean of busy time. */
    private double busyServers(Station station, CustomerClass customers, String scope) {
        double throughput = value(THROUGHPUT.in(scope));
        if (station.control().isEmpty()) {
            return throughput * customers.service().mean();
        }
        double time = 0;
        double served = 0;
        double meanService = 0;
        for (int level = 0; level <= station.control().size(); level++) {
            double share = value(Metric.servedShare(level).in(scope));
            time += value(Metric.timeShare(level).in(scope));
            served += share;
            meanService += share * station.meanServiceAt(level);
        }
        equate("the sum of the levels' shares of time", time, 1);
        equate("the sum of the levels' shares of services", served, 1);
        return customers.service().exponentialRate().isPresent() ? throughput * meanService : UNKNOWN;
    }

    private void equate(String law, Metric metric, double expected) {
        equate(law + ", for " + metric + ",", value(metric), expected);
    }

    private static void equate(String law, double left, double right) {
        if (!Double.isNaN(left) && !Double.isNaN(right)) {
            Residual.requireSmall(law, left, right);
        }
    }

    private double value(Metric metric) {
        return known(solution, metric).orElse(UNKNOWN);
    }

    /** A method that does not give a share of customers has none such. */
    private double share(Metric metric) {
        return solution.gives(metric) ? value(metric) : 0;
    }
}
