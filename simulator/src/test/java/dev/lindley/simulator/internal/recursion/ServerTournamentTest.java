package dev.lindley.simulator.internal.recursion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ServerTournamentTest {
    @Property(seed = "5", tries = 40)
    void eachCustomerTakesTheServerThatIsFreeFirst(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 33) int servers) {
        SplittableRandom random = new SplittableRandom(seed);
        CustomerBlock block = new CustomerBlock(200);
        block.from = 0;
        Arrays.setAll(block.arrivals, i -> i);
        Arrays.setAll(block.works, i -> random.nextInt(2 * servers + 2));
        new ServerTournament(servers).serve(block);

        Queue<Double> free = new PriorityQueue<>(Collections.nCopies(servers, 0.0));
        for (int i = 0; i < block.length(); i++) {
            double start = Math.max(i, free.remove());
            free.add(start + block.works[i]);
            assertThat(block.starts[i]).isEqualTo(start);
        }
    }
}
