package dev.lindley.simulator.internal.parts;

import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Station;
import dev.lindley.simulator.internal.draws.Ramp;
import dev.lindley.simulator.kernel.Kernel;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkloadTest {
    /** The loads are 0.1 and 0.3, and the mean of the two services is 2. */
    private static final Station STATION = Station.builder()
            .classes(List.of(regular("short", 10, 1), regular("long", 10, 3)))
            .build();

    private final Kernel kernel = new Kernel();
    private final Ramp backlog = new Ramp(kernel);

    private static Visit visit(int classIndex, double work, long ticket) {
        return new Visit(classIndex, 0, work, ticket, null, false);
    }

    private void runTo(double time) {
        while (kernel.step(time)) {
            assertThat(kernel.now()).isLessThanOrEqualTo(time);
        }
    }

    @Test
    void aWaitingServiceCountsAtItsMeanAndARunningGapAsNegativeWork() {
        Servers servers = new DedicatedServers(kernel, 1, false, backlog, done -> {});
        Workload workload = new Workload(kernel, STATION, backlog);
        servers.serve(visit(0, 5, 0));
        workload.waitingChanged(visit(1, 99, 1), 1);
        workload.expectArrival(1, 2);
        runTo(1);
        assertThat(workload.total()).isCloseTo((4 + 3 - 0.3 * 1) / 2, within(1e-12));

        runTo(2);
        workload.expectArrival(1, 7);
        workload.expectArrival(0, 4);
        servers.setPace(0.5);
        runTo(3);
        assertThat(workload.total()).isCloseTo((1 + 3 - 0.3 * 6 - 0.1 * 3) / 2, within(1e-12));
    }

    /** Two servers work off 2 in a unit of time, until the second customer leaves at 2.5 and the third is alone. */
    @Test
    void sharedServersWorkAtTheSpeedOfThoseThatAreBusy() {
        Servers servers = new SharedProcessor(kernel, Timekeeping.COMPENSATED, 2, backlog, done -> {});
        List.of(visit(0, 1, 0), visit(0, 2, 1), visit(0, 6, 2)).forEach(servers::serve);
        runTo(2);
        assertThat(backlog.value()).isCloseTo(9 - 4, within(1e-12));
        runTo(4);
        assertThat(backlog.value()).isCloseTo(9 - 5 - 1.5, within(1e-12));
        runTo(9);
        assertThat(backlog.value()).isCloseTo(0, within(1e-12));
    }

    /** The work that was done is gone, and the rest counts once, whether it waits or is served. */
    @Test
    void anInterruptedServiceCountsAtWhatIsLeftOfIt() {
        Servers servers = new DedicatedServers(kernel, 1, true, backlog, done -> {});
        Workload workload = new Workload(kernel, STATION, backlog);
        Visit low = visit(1, 5, 0);
        low.start = 0;
        servers.serve(low);
        runTo(2);
        Visit high = visit(0, 1, 1);
        workload.waitingChanged(servers.preemptFor(high), 1);
        servers.serve(high);
        assertThat(backlog.value()).isCloseTo(3 + 1, within(1e-12));
        runTo(7);
        assertThat(backlog.value()).isCloseTo(3, within(1e-12));
    }
}
