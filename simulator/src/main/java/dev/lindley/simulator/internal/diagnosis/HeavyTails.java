package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.model.Derived;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.model.internal.Models;
import dev.lindley.model.internal.Quantity;
import dev.lindley.model.internal.Statistic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which metrics rest on a moment that a law of the model lacks. It errs on the side of doubt: spare servers can make a
 * wait lighter-tailed than is assumed here.
 *
 * <p>The k-th moment of a time that holds one service needs the service's k-th, and its interval the 2k-th. Where a line
 * can grow without bound, one long service delays a number of customers in proportion to its length, so the k-th moment
 * of a wait or a count needs the (k + 1)-th, and its interval the (2k + 2)-th. Shares, rates, percentiles and bounded
 * counts need none, though without a variance they converge slowly.
 */
public final class HeavyTails {
    /** For a scenario, whose laws are not known. */
    public static final HeavyTails NONE = new HeavyTails(null, List.of(), List.of(), false);

    private final @Nullable Model model;
    private final List<Line> lines;
    /** The heaviest first. */
    private final List<Tail> tails;

    private final boolean steadyState;

    /** @param service whether it is a service law at one of the model's own stations */
    private record Tail(Line line, String role, LawTraits traits, boolean service) {
        String name() {
            boolean alone = line.place().isEmpty() && line.customers().name().isEmpty();
            return "the " + traits.type() + " law of " + role + (alone ? "" : " of " + line.name());
        }

        Optional<MissingMoment> lacks(int order, boolean behindValue) {
            return traits.hasMoment(order)
                    ? Optional.empty()
                    : Optional.of(new MissingMoment(name(), order, behindValue));
        }
    }

    private HeavyTails(@Nullable Model model, List<Line> lines, List<Tail> tails, boolean steadyState) {
        this.steadyState = steadyState;
        this.model = model;
        this.lines = lines;
        this.tails = tails;
    }

    public static HeavyTails of(Model model) {
        List<Line> lines = Line.of(model);
        List<Tail> tails = Stream.concat(
                        lines.stream().flatMap(line -> tails(line, true)),
                        Line.primaries(lines).flatMap(line -> tails(line, false)))
                .filter(tail -> Double.isFinite(tail.traits().tailIndex()))
                .sorted(Comparator.comparingDouble(tail -> tail.traits().tailIndex()))
                .toList();
        return new HeavyTails(model, lines, tails, true);
    }

    /** The same for runs to a horizon, within which only so many customers can pile up. */
    public HeavyTails upToAHorizon() {
        return new HeavyTails(model, lines, tails, false);
    }

    /** The moment that the metric, or failing that its interval, needs and cannot have. */
    public Optional<MissingMoment> missingMoment(Metric metric) {
        if (model == null || tails.isEmpty()) {
            return Optional.empty();
        }
        Optional<Derived> derived = Derived.of(model, metric);
        if (derived.isPresent()) {
            return derived.get().inputs().stream()
                    .flatMap(input -> missingMoment(input).stream())
                    .findFirst();
        }
        return missingMoment(metric, true).or(() -> missingMoment(metric, false));
    }

    /** The variance that the heaviest law of gaps or services lacks, if it has none. Every average then converges slowly. */
    public Optional<MissingMoment> missingVariance() {
        return tails.stream().filter(tail -> steadyState).findFirst().flatMap(tail -> tail.lacks(2, false));
    }

    /**
     * The customers that a run needs so that the draws too rare to appear in it hold at most this share of a law's mean.
     * With tail index α, those beyond the 1/n quantile hold n^(1/α − 1). It is zero if every law has a variance.
     */
    public double customersToSeeAllBut(double share) {
        if (missingVariance().isEmpty()) {
            return 0;
        }
        double index = tails.get(0).traits().tailIndex();
        return Math.pow(share, -index / (index - 1));
    }

    /** One sentence for each missing moment behind these metrics. */
    public List<String> warnings(List<Metric> metrics) {
        Map<MissingMoment, List<String>> affected = new LinkedHashMap<>();
        metrics.forEach(metric -> missingMoment(metric)
                .ifPresent(moment -> affected.computeIfAbsent(moment, key -> new ArrayList<>())
                        .add(metric.name())));
        List<String> warnings = new ArrayList<>();
        affected.forEach((moment, names) -> warnings.add(moment.explain(names)));
        if (metrics.stream().anyMatch(metric -> missingMoment(metric).isEmpty())) {
            missingVariance()
                    .ifPresent(
                            moment -> warnings.add(
                                    moment.law()
                                            + " has no finite variance, so all averages converge slowly and their intervals may be too narrow"));
        }
        return List.copyOf(warnings);
    }

    private static Stream<Tail> tails(Line line, boolean own) {
        String whose = own ? "" : "a primary group's ";
        Stream<Tail> gaps = Stream.ofNullable(line.customers().arrivals())
                .flatMap(process -> Models.gapLaws(process).stream())
                .map(law -> new Tail(line, whose + "gaps between arrivals", LawTraits.of(law), false));
        return Stream.concat(
                Stream.of(new Tail(
                        line, whose + "service", LawTraits.of(line.customers().service()), own)),
                gaps);
    }

    private Optional<MissingMoment> missingMoment(Metric metric, boolean behindValue) {
        if (!(metric.statistic() instanceof Statistic.Moment moment)) {
            return Optional.empty();
        }
        int power = switch (moment) {
            case MEAN -> 1;
            case STANDARD_DEVIATION, PEAKEDNESS -> 2;
        };
        List<Line> measured = lines.stream()
                .filter(line -> line.scopes().contains(metric.scope()))
                .toList();
        return tails.stream()
                .filter(Tail::service)
                .flatMap(tail -> order(metric.quantity(), power, tail.line(), measured).stream()
                        .boxed()
                        .flatMap(order -> tail.lacks(behindValue ? order : 2 * order, behindValue).stream()))
                .findFirst();
    }

    /** The moment of the services of {@code heavy} that a quantity's moment of this power needs, if it needs any. */
    private OptionalInt order(Quantity quantity, int power, Line heavy, List<Line> measured) {
        if (quantity == Quantity.Standard.SERVICE_TIME) {
            return measured.contains(heavy) ? OptionalInt.of(power) : OptionalInt.empty();
        }
        boolean isTime = quantity.dimension() == Quantity.Dimension.TIME;
        boolean isCount = quantity.dimension() == Quantity.Dimension.COUNT;
        if ((isTime || isCount) && measured.stream().anyMatch(line -> pilesUp(line, heavy))) {
            return OptionalInt.of(power + 1);
        }
        boolean isWait = quantity == Quantity.Standard.WAIT || quantity == Quantity.Standard.DELAY;
        boolean lastsAService = isTime && (!isWait || heavy.station().canWait());
        return lastsAService && measured.stream().anyMatch(line -> line.meets(heavy))
                ? OptionalInt.of(power)
                : OptionalInt.empty();
    }

    /** Whether a long service of {@code heavy} piles customers up in the line, at once or when they are let go. */
    private boolean pilesUp(Line line, Line heavy) {
        if (!steadyState || !line.isUnbounded() || (model instanceof Network network && network.isClosed())) {
            return false;
        }
        boolean holdsUp = heavy.station().canWait();
        if (line.place().equals(heavy.place())) {
            return holdsUp && line.meets(heavy);
        }
        return holdsUp
                && heavy.station().room() == Station.UNLIMITED
                && downstreamOf(heavy.place()).contains(line.place());
    }

    private Set<String> downstreamOf(String place) {
        Set<String> reached = new HashSet<>(Set.of(place));
        List<Route> routes = model instanceof Network network ? network.routes() : List.of();
        int known = 0;
        while (reached.size() > known) {
            known = reached.size();
            routes.stream().filter(route -> reached.contains(route.from())).forEach(route -> reached.add(route.to()));
        }
        return reached;
    }
}
