package dev.lindley.simulator.internal.routing;

import dev.lindley.model.Traffic;
import dev.lindley.simulator.internal.draws.Tap;
import dev.lindley.simulator.random.internal.Choice;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import umontreal.ssj.rng.RandomStream;

/** Where one class goes from one station. */
final class Routes {
    static final int EXIT = -1;

    private final int[] targets;
    private final Choice choice;
    private final RandomStream stream;

    Routes(Traffic traffic, int from, int stations, RandomStream stream, Tap tap) {
        this.stream = stream;
        IntToDoubleFunction probability = to -> to == EXIT ? traffic.exit(from) : traffic.probability(from, to);
        targets = IntStream.range(EXIT, stations)
                .filter(to -> probability.applyAsDouble(to) > 0)
                .toArray();
        choice = Choice.of(
                Arrays.stream(targets).mapToObj(probability::applyAsDouble).toList(), tap, "");
    }

    /** The index of the next station, or {@link #EXIT}. */
    int next() {
        return targets[choice.next(stream)];
    }
}
