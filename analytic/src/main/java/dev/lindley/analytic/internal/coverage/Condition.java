package dev.lindley.analytic.internal.coverage;

import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a method asks of a model beyond its features. It is put to every model, whatever its features, so it must be
 * cheap and must not throw.
 */
@FunctionalInterface
public interface Condition<M extends Model> {
    /** Empty if the condition holds. */
    Stream<Obstacle> obstacles(M model);

    /** A test, with the words that complete "the method needs". */
    static <M extends Model> Condition<M> needs(String need, Predicate<M> holds) {
        return model -> holds.test(model) ? Stream.empty() : Stream.of(new Obstacle.Unmet("needs " + need));
    }

    /** A station's condition, for all those of a network. */
    static Condition<Network> atEachStation(Condition<Station> condition) {
        return network -> network.stations().stream()
                .flatMap(station -> condition.obstacles(station).map(obstacle -> at(station, obstacle)));
    }

    /** An obstacle at one station of a network. */
    static Obstacle at(Station station, Obstacle obstacle) {
        return new Obstacle.Within("at the station '" + station.name() + "'", obstacle);
    }

    /** This condition, for only the models that pass a test. */
    default Condition<M> onlyIf(Predicate<M> matters) {
        return model -> matters.test(model) ? obstacles(model) : Stream.empty();
    }
}
