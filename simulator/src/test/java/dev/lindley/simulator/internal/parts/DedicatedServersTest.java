package dev.lindley.simulator.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.simulator.internal.draws.Ramp;
import dev.lindley.simulator.kernel.Kernel;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DedicatedServersTest {
    private final Kernel kernel = new Kernel();
    private final Map<Long, Double> ends = new HashMap<>();

    private DedicatedServers busy(boolean preemptive, int... classes) {
        DedicatedServers servers = new DedicatedServers(
                kernel, classes.length, preemptive, new Ramp(kernel), visit -> ends.put(visit.ticket(), kernel.now()));
        for (int ticket = 0; ticket < classes.length; ticket++) {
            assertThat(servers.hasRoom()).isTrue();
            servers.serve(new Visit(classes[ticket], 0, 4 + ticket, ticket, null, false));
        }
        return servers;
    }

    private static Visit newcomer(int classIndex) {
        return new Visit(classIndex, 1, 1, 9, null, false);
    }

    @Test
    void theLatestOfTheLowestClassGivesWayAndKeepsItsProgress() {
        DedicatedServers servers = busy(true, 2, 2, 1);
        kernel.step(1);
        assertThat(servers.preemptFor(newcomer(2))).isNull();
        assertThat(servers.hasRoom()).isFalse();
        Visit displaced = servers.preemptFor(newcomer(1));
        assertThat(displaced.ticket()).isEqualTo(1);
        assertThat(displaced.remaining).isEqualTo(4);
        assertThat(servers.hasRoom()).isTrue();
    }

    @Test
    void nobodyGivesWayWithoutPreemption() {
        assertThat(busy(false, 1).preemptFor(newcomer(0))).isNull();
    }

    @Test
    void aNewPaceAppliesToWhatIsLeftOfEachService() {
        DedicatedServers servers = busy(false, 0, 0);
        kernel.step(2);
        servers.setPace(0.5);
        kernel.step(9);
        kernel.step(9);
        assertThat(ends).isEqualTo(Map.of(0L, 3.0, 1L, 3.5));
    }
}
