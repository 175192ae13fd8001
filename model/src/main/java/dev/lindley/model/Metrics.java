package dev.lindley.model;

import static dev.lindley.model.Metric.EFFECTIVE_RATE;
import static dev.lindley.model.Metric.EQUIVALENT_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.PEAKEDNESS;
import static dev.lindley.model.Metric.P_ABANDON;
import static dev.lindley.model.Metric.P_BALK;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.P_FULL;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.SWITCH_DOWN_RATE;
import static dev.lindley.model.Metric.SWITCH_RATE;
import static dev.lindley.model.Metric.SWITCH_UP_RATE;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.Metric.WQ_DELAYED;
import static dev.lindley.model.Metric.named;
import static dev.lindley.model.Metric.servedShare;
import static dev.lindley.model.Metric.timeShare;
import static dev.lindley.model.Metric.visit;

import dev.lindley.model.internal.Quantity;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Which metrics a model has. */
public final class Metrics {

    /** Only these are folded, since some capitals of other alphabets have no single small letter. */
    private static final Pattern CAPITALS = Pattern.compile("[A-Z]+");

    private Metrics() {}

    /** The metrics reported when none are named, in the order of a table. */
    public static List<Metric> defaults(Model model) {
        return list(model, false);
    }

    /** The defaults and those given only on request, percentiles and binomial moments aside. */
    public static List<Metric> all(Model model) {
        return list(model, true);
    }

    /**
     * The metric that a name means, in any letter case.
     *
     * @throws BadInputException if the model has no such metric
     */
    public static Metric resolve(Model model, String name) {
        Metric folded = named(CAPITALS.matcher(name.strip())
                .replaceAll(capitals -> capitals.group().toLowerCase(Locale.ROOT)));
        if (isSolversOwn(folded)) {
            return folded;
        }
        List<Metric> all = all(model);
        List<Metric> matches = all.stream()
                .flatMap(metric -> spelt(folded, metric, all).stream())
                .toList();
        if (matches.isEmpty()) {
            throw new BadInputException(
                    BadInputException.Kind.UNKNOWN_NAME,
                    "",
                    "this model has no metric '" + name + "'; "
                            + Text.suggestion(
                                    name, all.stream().map(Metric::name).toList()));
        }
        if (matches.size() == 1) {
            return matches.get(0);
        }
        // Stations or classes whose names differ only in case must be named exactly.
        return matches.stream()
                .filter(metric -> name.strip().startsWith(metric.scope() + "."))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "'" + name + "' could be any of " + matches + "; write it in the same letter case"));
    }

    /** Whether only a solver gives it, so that no model lists it. */
    private static boolean isSolversOwn(Metric metric) {
        Quantity quantity = metric.quantity();
        return metric.equals(metric.mean().unscoped())
                && (quantity instanceof Quantity.BinomialMoment || quantity == Quantity.Standard.WILKINSON_LOSS);
    }

    /** The candidate, or the percentile of it, that a name in lower case spells. Whatever has a spread has percentiles. */
    private static Optional<Metric> spelt(Metric folded, Metric candidate, List<Metric> all) {
        Optional<Metric.Percentile> percentile = folded.asPercentile();
        if (!candidate
                .name()
                .equalsIgnoreCase(
                        percentile.map(Metric.Percentile::of).orElse(folded).name())) {
            return Optional.empty();
        }
        if (percentile.isEmpty()) {
            return Optional.of(candidate);
        }
        String suffix = folded.name().substring(folded.name().lastIndexOf('_'));
        return all.contains(candidate.sd())
                ? Optional.of(named(candidate.stem() + suffix).in(candidate.scope()))
                : Optional.empty();
    }

    /** The mean that names a distribution: {@code N} is {@code L}, and {@code level0_visit} is {@code level0_visit_mean}. */
    public static Metric distribution(Model model, String name) {
        String mean =
                name.replaceFirst("(?i)(^|[._])N(q|_arrival)?$", "$1L$2").replaceFirst("(?i)_visit$", "_visit_mean");
        return resolve(model, mean);
    }

    /** The usual name of the distribution whose mean this is; the reverse of {@link #distribution}. */
    public static String distributionName(Metric mean) {
        return mean.name().replaceFirst("(^|[._])L(q|_arrival)?$", "$1N$2").replaceFirst("_visit_mean$", "_visit");
    }

    static Map<Metric, Double> prices(Map<Metric, Double> costs) {
        costs.forEach((metric, price) -> {
            Require.that(Double.isFinite(price), "costs." + metric, "must be a finite number");
            Require.that(
                    metric.quantity().dimension() != Quantity.Dimension.COST,
                    "costs." + metric,
                    "a cost cannot have a price");
        });
        return Collections.unmodifiableMap(new LinkedHashMap<>(costs));
    }

    private static List<Metric> list(Model model, boolean all) {
        List<Metric> metrics = new ArrayList<>();
        if (model instanceof Station station) {
            metrics.addAll(ofStation(station, all));
            station.classes().stream()
                    .filter(c -> station.hasClasses())
                    .forEach(c -> ofClass(station, c, all).forEach(m -> metrics.add(m.in(c.name()))));
        } else if (model instanceof Network network) {
            List<Metric> endToEnd = new ArrayList<>(List.of(L, LQ, W, WQ, THROUGHPUT));
            if (all || network.stations().stream().anyMatch(Metrics::describesLosses)) {
                endToEnd.add(P_LOSS);
            }
            if (all) {
                endToEnd.addAll(List.of(L.sd(), W.sd(), WQ.sd(), Metric.ARRIVAL_RATE));
            }
            metrics.addAll(endToEnd);
            network.classNames().stream()
                    .filter(c -> !c.isEmpty())
                    .forEach(c -> endToEnd.forEach(m -> metrics.add(m.in(c))));
            for (Station station : network.stations()) {
                (all ? list(station, true) : brief(station)).forEach(m -> metrics.add(m.in(station.name())));
            }
        }
        if (!model.costs().isEmpty()) {
            metrics.addAll(Derived.costs(model));
        }
        return List.copyOf(metrics);
    }

    /** Whoever describes patience or balking is told the share lost, even if it must be zero. */
    private static boolean describesLosses(Station station) {
        return !station.isLossless() || !station.classes().stream().allMatch(CustomerClass::isPatient);
    }

    private static List<Metric> brief(Station station) {
        Set<Metric> kept = Set.of(L, LQ, W, WQ, UTILIZATION, THROUGHPUT, P_LOSS, P_ABANDON, P_BALK);
        return ofStation(station, false).stream().filter(kept::contains).toList();
    }

    private static List<Metric> ofStation(Station station, boolean all) {
        List<Metric> metrics = new ArrayList<>(List.of(L, LQ, W, WQ));
        if (station.servers() != Station.UNLIMITED) {
            metrics.add(UTILIZATION);
        }
        metrics.addAll(List.of(THROUGHPUT, P_EMPTY, P_WAIT));
        if (all || station.capacity() != Station.UNLIMITED) {
            metrics.addAll(List.of(P_FULL, P_LOSS));
        }
        addImpatience(station.classes(), all, metrics);
        metrics.addAll(List.of(
                L.sd(), W.sd(), WQ.sd(), W.percentile(95), WQ.percentile(95), L_ARRIVAL, L_ARRIVAL.sd(), PEAKEDNESS));
        if (all) {
            metrics.addAll(List.of(Metric.ARRIVAL_RATE, Metric.SERVICE_TIME, Metric.SERVICE_TIME.sd()));
        }
        if (all && station.canWait()) {
            metrics.addAll(List.of(WQ_DELAYED, WQ_DELAYED.sd()));
        }
        if (!station.control().isEmpty()) {
            for (int level = 0; level <= station.control().size(); level++) {
                metrics.addAll(List.of(
                        timeShare(level),
                        servedShare(level),
                        visit(level),
                        visit(level).sd()));
                if (all) {
                    metrics.addAll(List.of(
                            Metric.numberAt(level), Metric.numberAt(level).sd()));
                }
            }
            metrics.addAll(List.of(SWITCH_RATE, EFFECTIVE_RATE, EQUIVALENT_RATE));
            if (all) {
                metrics.addAll(List.of(SWITCH_UP_RATE, SWITCH_DOWN_RATE));
            }
        }
        return metrics;
    }

    private static List<Metric> ofClass(Station station, CustomerClass c, boolean all) {
        List<Metric> metrics = new ArrayList<>(List.of(L, LQ, W, WQ, THROUGHPUT));
        if (all || station.capacity() != Station.UNLIMITED) {
            metrics.add(P_LOSS);
        }
        addImpatience(List.of(c), all, metrics);
        if (all) {
            metrics.addAll(List.of(
                    L.sd(),
                    W.sd(),
                    WQ.sd(),
                    P_WAIT,
                    P_EMPTY,
                    Metric.ARRIVAL_RATE,
                    Metric.SERVICE_TIME,
                    Metric.SERVICE_TIME.sd()));
            if (station.servers() != Station.UNLIMITED) {
                metrics.add(UTILIZATION);
            }
        }
        return metrics;
    }

    private static void addImpatience(List<CustomerClass> classes, boolean all, List<Metric> metrics) {
        if (all || classes.stream().anyMatch(c -> c.patience() != null)) {
            metrics.add(P_ABANDON);
        }
        if (all || classes.stream().anyMatch(c -> !c.balking().isNever())) {
            metrics.add(P_BALK);
        }
    }
}
