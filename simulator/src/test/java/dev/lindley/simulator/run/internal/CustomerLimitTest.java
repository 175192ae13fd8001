package dev.lindley.simulator.run.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Deterministic;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Setting;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.assembly.Assembly;
import dev.lindley.simulator.internal.parts.Source;
import dev.lindley.simulator.statistics.Tally;
import java.util.List;
import org.junit.jupiter.api.Test;

class CustomerLimitTest {
    private static void assertTrips(Runnable action) {
        assertThatThrownBy(action::run)
                .isInstanceOfSatisfying(
                        NoAnswerException.class,
                        refusal -> assertThat(refusal.kind()).isEqualTo(NoAnswerException.Kind.PAST_LIMIT))
                .hasMessageContainingAll("keeps growing", "unstable", Setting.HORIZON.toString());
    }

    @Test
    void noHeapLiftsTheLimitOfOneReplication() {
        CustomerLimit limit = new CustomerLimit(new HeapBudget(Long.MAX_VALUE));
        limit.add(CustomerLimit.MOST);
        limit.add(-1);
        limit.add(1);
        assertThat(limit.hasRoomFor(1)).isFalse();
        assertTrips(() -> limit.add(1));
    }

    @Test
    void enginesThatAreAliveTogetherShareTheHeap() {
        HeapBudget heap = new HeapBudget(100_000);
        CustomerLimit first = new CustomerLimit(heap);
        CustomerLimit second = new CustomerLimit(heap);
        first.add(60_000);
        second.add(40_000);
        assertTrips(() -> second.add(1));
        first.release();
        assertThat(second.hasRoomFor(59_999)).isTrue();
    }

    @Test
    void anEngineThatWasDroppedLeavesItsRoomToOthers() {
        HeapBudget heap = new HeapBudget(100_000);
        new CustomerLimit(heap).add(100_000);
        assertThat(new CustomerLimit(heap).hasRoomFor(100_000)).isTrue();
    }

    @Test
    void allStationsAndPrimaryGroupsCountTowardsOneLimit() {
        Station primary = Runs.regular(1, 1e9).capacity(30).build();
        Station secondary = Station.builder()
                .arrivals(new Overflow(List.of(primary, primary)))
                .service(new Deterministic(1e9))
                .build();
        Runs.Seen seen = Runs.of(
                run -> {
                    Tally held = run.tally("held");
                    Source.startAll(run, Assembly.facility(run, secondary), classIndex -> null);
                    run.schedule(
                            40.5, () -> held.add((double) run.state().limit().held()));
                },
                41);
        assertThat(seen.mean("held")).isEqualTo(80);
    }
}
