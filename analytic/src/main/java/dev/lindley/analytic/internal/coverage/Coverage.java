package dev.lindley.analytic.internal.coverage;

import static dev.lindley.model.internal.Feature.OVERFLOW;

import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import dev.lindley.model.internal.Models;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The models that a method solves: those with no feature but the ones that it handles, with the ones that it requires,
 * and that meet its conditions. It starts from none, so a new {@link Feature} is refused until a method claims it.
 */
public final class Coverage<M extends Model> {
    private final Class<M> type;
    private final Set<Feature> handled;
    /** A model must have one feature of each set. */
    private final List<Set<Feature>> required;

    private final List<Condition<M>> conditions;

    private Coverage(Class<M> type, Set<Feature> handled, List<Set<Feature>> required, List<Condition<M>> conditions) {
        this.type = type;
        this.handled = Set.copyOf(handled);
        this.required = required;
        this.conditions = conditions;
    }

    /** G/G/1 in order of arrival. */
    public static Coverage<Station> ofStations() {
        return new Coverage<>(Station.class, Set.of(), List.of(), List.of());
    }

    /** Open or closed networks of such stations. */
    public static Coverage<Network> ofNetworks(Feature kind) {
        return new Coverage<>(Network.class, Set.of(), List.of(), List.of()).requiring(kind);
    }

    /** Also the models with any of these features. */
    public Coverage<M> handling(Feature... features) {
        if (List.of(features).contains(OVERFLOW)) {
            throw new IllegalArgumentException("an overflow is claimed together with its primary groups");
        }
        return adding(List.of(features));
    }

    /** Also overflow arrivals, if this covers each primary group. It is supplied late, so that it may be this coverage. */
    public Coverage<M> handlingOverflowFrom(Supplier<Coverage<Station>> groups) {
        return adding(List.of(OVERFLOW))
                .given(model -> Models.primaryGroups(model).stream()
                        .flatMap(group -> groups.get().obstacles(group))
                        .map(obstacle -> new Obstacle.Within("in a primary group", obstacle)));
    }

    /** Only overflow arrivals from such groups. */
    public Coverage<M> requiringOverflowFrom(Supplier<Coverage<Station>> groups) {
        return handlingOverflowFrom(groups).demanding(EnumSet.of(OVERFLOW));
    }

    /** Only the models with this feature, or with one of the alternatives. */
    public Coverage<M> requiring(Feature feature, Feature... alternatives) {
        return handling(feature).handling(alternatives).demanding(EnumSet.of(feature, alternatives));
    }

    /** Only the models that meet a condition. */
    public Coverage<M> given(Condition<M> condition) {
        return new Coverage<>(type, handled, required, append(conditions, condition));
    }

    /** Only the models with no feature but these. */
    public Coverage<M> limitedTo(Set<Feature> features) {
        return new Coverage<>(
                type, handled.stream().filter(features::contains).collect(Collectors.toSet()), required, conditions);
    }

    /** Pairs this with a solver, which is given only the models that this covers. */
    public Procedure<M> solvedBy(Function<M, Solution> solver) {
        return new Procedure<>(this, solver);
    }

    /** Whether the models are stations or networks. */
    public Class<M> type() {
        return type;
    }

    public Set<Feature> features() {
        return handled;
    }

    public boolean covers(Model model) {
        return obstacles(model).findAny().isEmpty();
    }

    /** All that stands in the way, features first. The conditions are tried only as far as the stream is read. */
    public Stream<Obstacle> obstacles(Model model) {
        Set<Feature> used = Features.of(model);
        Stream<Obstacle> lacking = required.stream()
                .filter(anyOf -> Collections.disjoint(anyOf, used))
                .map(Obstacle.Lacking::new);
        Stream<Obstacle> uncovered =
                used.stream().filter(feature -> !handled.contains(feature)).map(Obstacle.Uncovered::new);
        Stream<Obstacle> unmet = conditions.stream()
                .filter(condition -> type.isInstance(model))
                .flatMap(condition -> condition.obstacles(type.cast(model)));
        return Stream.concat(Stream.concat(lacking, uncovered), unmet);
    }

    private Coverage<M> adding(List<Feature> features) {
        Set<Feature> more = new HashSet<>(handled);
        more.addAll(features);
        return new Coverage<>(type, more, required, conditions);
    }

    private Coverage<M> demanding(Set<Feature> anyOf) {
        return new Coverage<>(type, handled, append(required, anyOf), conditions);
    }

    private static <T> List<T> append(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
