package dev.lindley.analytic.internal.registry;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;

import dev.lindley.analytic.internal.check.SelfCheck;
import dev.lindley.analytic.internal.classes.ClassesWithoutWaiting;
import dev.lindley.analytic.internal.control.HystereticSolver;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.markovian.BirthDeathSolver;
import dev.lindley.analytic.internal.overflow.OverflowLoss;
import dev.lindley.analytic.internal.phasetype.MatrixAnalyticSolver;
import dev.lindley.analytic.internal.phasetype.PhaseCount;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Level;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Models;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Finds a model unstable by the rate of an overflow, which its description does not give. Stability depends on the rate
 * alone, so a Poisson process stands in for each overflow.
 */
public final class OverflowStability {
    /** Just within the range of rates that a model may have. */
    private static final double SLOWEST = 1e-59;

    private static final double FASTEST = 1e59;
    /** These keep the solving of a primary group to a fraction of a second. */
    private static final int MOST_ROOM = 100_000;

    private static final double MOST_OPERATIONS = 1e8;

    private static final List<Procedure<Station>> CLOSED_FORMS = List.of(
            BirthDeathSolver.PROCEDURE,
            AnyOrder.of(BirthDeathSolver.PROCEDURE),
            HystereticSolver.PROCEDURE,
            AnyOrder.of(HystereticSolver.PROCEDURE),
            ClassesWithoutWaiting.PROCEDURE,
            OverflowLoss.PROCEDURE);
    private static final List<Procedure<Station>> BY_MATRICES =
            List.of(MatrixAnalyticSolver.PROCEDURE, AnyOrder.of(MatrixAnalyticSolver.PROCEDURE));

    private OverflowStability() {}

    /** Throws only if the model is unstable for certain, and solves no group if it could take all that they are offered. */
    public static void require(Model model) {
        if (!Models.primaryGroups(model).isEmpty()
                && withRates(model, OverflowStability::mostRefused)
                        .instability()
                        .isPresent()) {
            requireStableAtLeast(withRates(model, OverflowStability::leastRefused));
        }
    }

    private static void requireStableAtLeast(Model floor) {
        try {
            floor.requireStable();
        } catch (NoAnswerException unstable) {
            throw new NoAnswerException(
                    UNSTABLE, "with the least that its primary groups refuse, " + unstable.getMessage());
        }
    }

    /** All that is offered; with a population, as if every source were idle. */
    private static double mostRefused(Station group) {
        double sources = group.population() == Station.UNLIMITED ? 1 : group.population();
        return sources * offered(group, OverflowStability::mostRefused);
    }

    /** The exact rate where that is quick to find, and otherwise a floor under it. */
    private static double leastRefused(Station group) {
        Stream<Procedure<Station>> quick = Stream.concat(
                CLOSED_FORMS.stream()
                        .filter(procedure -> group.capacity() <= MOST_ROOM
                                && procedure.coverage().covers(group)),
                BY_MATRICES.stream()
                        .filter(procedure ->
                                procedure.coverage().covers(group) && PhaseCount.operations(group) <= MOST_OPERATIONS));
        return quick.flatMapToDouble(procedure -> refused(procedure, group).stream())
                .findFirst()
                .orElseGet(() -> beyondServers(group));
    }

    private static OptionalDouble refused(Procedure<Station> procedure, Station group) {
        try {
            Solution solution = SelfCheck.of(procedure.solve(group));
            return OptionalDouble.of(solution.get(ARRIVAL_RATE) * solution.get(P_LOSS));
        } catch (NoAnswerException unsolved) {
            return OptionalDouble.empty();
        }
    }

    /** What the servers could not serve even at their fastest is refused, if no customer leaves in any other way. */
    private static double beyondServers(Station group) {
        if (group.population() != Station.UNLIMITED || !group.classes().stream().allMatch(CustomerClass::isPatient)) {
            return 0;
        }
        double shortest = DoubleStream.concat(
                        group.classes().stream()
                                .mapToDouble(customers -> customers.service().mean()),
                        group.control().stream().mapToDouble(Level::mean))
                .min()
                .orElseThrow();
        return Math.max(0, offered(group, OverflowStability::leastRefused) - group.servers() / shortest);
    }

    private static double offered(Station station, ToDoubleFunction<Station> refused) {
        return station.classes().stream()
                        .mapToDouble(customers -> customers.offeredRate().orElse(0))
                        .sum()
                + Models.primaryGroups(station).stream().mapToDouble(refused).sum();
    }

    private static Model withRates(Model model, ToDoubleFunction<Station> refused) {
        if (model instanceof Network network) {
            List<Station> stations = network.stations().stream()
                    .map(station -> withPoissonArrivals(station, refused))
                    .toList();
            return new Network(network.name(), stations, network.routes(), network.population(), network.costs());
        }
        return withPoissonArrivals((Station) model, refused);
    }

    private static Station withPoissonArrivals(Station station, ToDoubleFunction<Station> refused) {
        List<CustomerClass> classes = station.classes().stream()
                .map(customers -> withPoissonArrivals(customers, refused))
                .toList();
        return station.withClasses(classes);
    }

    private static CustomerClass withPoissonArrivals(CustomerClass customers, ToDoubleFunction<Station> refused) {
        if (!(customers.arrivals() instanceof Overflow overflow)) {
            return customers;
        }
        double rate = overflow.from().stream().mapToDouble(refused).sum();
        return customers.withRates(new Poisson(Math.max(SLOWEST, Math.min(FASTEST, rate))), customers.service());
    }
}
