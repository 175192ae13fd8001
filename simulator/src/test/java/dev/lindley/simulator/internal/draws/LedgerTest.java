package dev.lindley.simulator.internal.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Uniform;
import dev.lindley.simulator.kernel.Kernel;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LedgerTest {
    private static final Law UNIT = new Uniform(0, 2);
    private static final Origin ORIGIN = new Origin("work", "", Origin.Role.SERVICE, UNIT);

    private double state;

    @Test
    void drawsAreSummedByTheStateBeforeThemAndTheWarmupOnlyInTotal() {
        Ledger ledger = new Ledger(new DrawPlan(List.of(ORIGIN), DrawPlan.Depth.STATES));
        Recorder recorder =
                ledger.tap("work", List.of(StateView.computedBy(() -> state))).recorder(Origin.Role.SERVICE, UNIT);
        ledger.close();
        recorder.record(1.9);
        ledger.startMeasuring();
        state = -3;
        recorder.record(0.5);
        recorder.record(1.25);
        state = Double.NaN;
        recorder.record(1);

        Drawn drawn = ledger.flush().get(0);
        assertThat(List.of(drawn.count(), drawn.measured())).containsExactly(4L, 3L);
        assertThat(drawn.largest()).isEqualTo(1.25);
        assertThat(drawn.sum(Terms.LINEAR)).isCloseTo(4.65, within(1e-9));
        StateSums view = drawn.view(0);
        assertThat(view.slots()).isEqualTo(1);
        assertThat(new double[] {view.state(0), view.count(0), view.sum(0, Terms.LINEAR)})
                .containsExactly(new double[] {-3, 2, 1.75}, within(1e-9));
        assertThat(ledger.flush().get(0).count()).isZero();
    }

    @Test
    void whatIsDeclaredLateOrWithAnotherLawIsNotRecorded() {
        Ledger ledger = new Ledger(new DrawPlan(List.of(ORIGIN), DrawPlan.Depth.SUMS));
        assertThat(ledger.tap("work", List.of()).recorder(Origin.Role.SERVICE, new Uniform(0, 3)))
                .isNull();
        ledger.close();
        assertThat(ledger.tap("work", List.of()).recorder(Origin.Role.SERVICE, UNIT))
                .isNull();
        assertThat(ledger.flush().get(0).isDeclared()).isFalse();
    }

    @Test
    void aPlainRunRecordsOnlyWhatCouldHideATail() {
        Origin heavy = new Origin("gaps", "", Origin.Role.GAP, new Lognormal(1, 2));
        assertThat(new DrawPlan(List.of(ORIGIN, heavy), DrawPlan.Depth.TAILS).origins())
                .containsExactly(heavy);
    }

    @Property(tries = 300, seed = "12")
    void aStateIsResolvedToAStepOrAnEighthOfItsSize(@ForAll @DoubleRange(min = -1e5, max = 1e5) double value) {
        double[] all = new double[(2 * StateSums.LAST_SLOT + 1) * StateSums.WIDTH];
        all[StateSums.slotOf(value) * StateSums.WIDTH] = 1;
        assertThat(StateSums.of(all).state(0)).isCloseTo(value, within((1 + Math.abs(value)) / 8));
    }

    @Test
    void aViewThatIsKeptUpToDateCountsOnlyWhileItIsShown() {
        Ledger ledger = new Ledger(new DrawPlan(List.of(ORIGIN), DrawPlan.Depth.STATES));
        StateView view = StateView.startingAt(2);
        Recorder recorder = ledger.tap("work", List.of(view)).recorder(Origin.Role.SERVICE, UNIT);
        ledger.close();
        recorder.record(0.5);
        view.showIf(false);
        recorder.record(1);
        view.set(3);
        view.showIf(true);
        recorder.record(1.5);

        StateSums sums = ledger.flush().get(0).view(0);
        double[] drawn = IntStream.range(0, sums.slots())
                .mapToDouble(slot -> sums.sum(slot, Terms.LINEAR))
                .toArray();
        assertThat(sums.weigh(drawn, StateSums.tabulate(n -> n * n))).isCloseTo(4 * 0.5 + 9 * 1.5, within(1e-9));
    }

    @Test
    void aRampLosesNothingOfASmallAmountAtALateTime() {
        Ramp ramp = new Ramp(new Kernel());
        ramp.addFalling(1, 1e17);
        ramp.add(0.3);
        ramp.addFalling(-1, 1e17);
        assertThat(ramp.value()).isEqualTo(0.3);
    }

    @Test
    void aViewFollowsItsRampAsTheClockMoves() {
        Kernel kernel = new Kernel();
        Ramp ramp = new Ramp(kernel);
        StateView view = StateView.following(ramp, 2, -1);
        ramp.add(1);
        ramp.addFalling(0.5, 10);
        kernel.step(4);
        assertThat(view.slot()).isEqualTo(StateSums.slotOf(2 * (1 + 0.5 * 6) - 1));
    }
}
