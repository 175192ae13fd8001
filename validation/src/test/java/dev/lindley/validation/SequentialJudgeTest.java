package dev.lindley.validation;

import static dev.lindley.validation.Queues.HALF;
import static dev.lindley.validation.Queues.cancellingAtStage;
import static dev.lindley.validation.Queues.queue;
import static dev.lindley.validation.Queues.quick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Pareto;
import dev.lindley.model.Poisson;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Warmup;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.statistics.Tally;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SequentialJudgeTest {
    /** With a correlation time of 10, the first look has 2,000 customers in each of 64 groups. */
    private static final Warmup SETTLED = new Warmup(100, true, true, 10, 2, List.of(), 64);

    private static Check piloted(Model model) {
        return quick(model).simulation(s -> s.piloted(SETTLED));
    }

    /** It is off by just the tolerance, so no look decides it. */
    private static Check onTheEdge() {
        return piloted(HALF).expect(Metric.L, 1.2);
    }

    @Test
    void onlyDisagreementSharesAlphaAmongTheIntervals() {
        Judgement judgement = onTheEdge().expect(Metric.W, 2).budget(64 * 8000).run();
        Results results = judgement.results();
        assertThat(judgement.comparisons())
                .extracting(Comparison::verdict)
                .containsExactly(Verdict.INCONCLUSIVE, Verdict.AGREES);
        assertThat(List.of(results.customers(), results.replications())).containsExactly(64 * 8000L, 64 * 3L);
        assertThat(results.confidence()).isEqualTo(1 - 0.9 * 0.001 / 3 / 2);
        assertThat(judgement.get("W").observed()).isEqualTo(results.get(Metric.W, 1 - 2 * 0.001 / 3));
        assertThat(judgement.moreCustomers())
                .isCloseTo(64 * 8000 * (judgement.get("L").growth() - 1), withinPercentage(1e-6));
        assertThat(judgement.notes()).isEmpty();
    }

    @Test
    void itStopsAtTheFirstLookThatDecides() {
        Judgement judgement = piloted(HALF).expect(Metric.L, 2).run();
        assertThat(judgement.verdict()).isEqualTo(Verdict.DISAGREES);
        assertThat(judgement.results().customers()).isEqualTo(128_000);
        assertThat(judgement.moreCustomers()).isZero();
    }

    @Test
    void lessThanAQuarterOfTheFirstLookDecidesNothing() {
        Check gross = piloted(HALF).expect(Metric.L, 9);
        assertThat(gross.budget(32_000).run().verdict()).isEqualTo(Verdict.DISAGREES);
        Judgement brief = gross.budget(64 * 499).run();
        assertThat(brief.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(brief.notes()).containsExactly("the budget is too small for intervals that can be trusted");
        assertThat(brief.moreCustomers()).isEqualTo(128_000 - 64 * 499);
    }

    @Test
    void norDoesAModelThatHadNotSettled() {
        Warmup unsettled = new Warmup(100, true, false, 10, 2, List.of(), 64);
        Judgement judgement = quick(HALF)
                .simulation(s -> s.piloted(unsettled))
                .expect(Metric.L, 9)
                .run();
        assertThat(judgement.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judgement.results().customers()).isEqualTo(128_000);
        assertThat(judgement.notes()).singleElement().asString().contains("before the model had settled");
        assertThat(judgement.summary()).contains("did not settle, and more customers would not help");
        assertThat(judgement.moreCustomers()).isInfinite();
    }

    @Test
    void afterAnInterruptionTheLastWholeLookStands() {
        Judgement judgement = onTheEdge()
                .simulation(s -> s.martingaleControls(false).monitor(cancellingAtStage(3)))
                .run();
        assertThat(judgement.results().customers()).isEqualTo(64 * 6000);
        assertThat(judgement.results().isInterrupted()).isFalse();
        assertThat(judgement.notes()).containsExactly("interrupted: these are the results so far");
    }

    /** The second stage is the training, which belongs to the first look. */
    @Test
    void anInterruptedTrainingLeavesThePlainEstimates() {
        Judgement judgement =
                onTheEdge().simulation(s -> s.monitor(cancellingAtStage(2))).run();
        assertThat(judgement.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(List.of(judgement.results().customers(), judgement.results().trainingCustomers()))
                .containsExactly(128_000L, 0L);
        assertThat(judgement.get("L").observed().contains(1)).isTrue();
    }

    @Test
    void aRareClaimGetsATwentiethOfTheBudgetAndIsNoAgreement() {
        Judgement judgement = piloted(queue(0.1).capacity(12).build())
                .expect(Metric.P_LOSS, 9e-13)
                .expect(Metric.P_EMPTY, 0.9)
                .budget(3_000_000)
                .run();
        assertThat(List.of(judgement.verdict(), judgement.get("p_loss").verdict()))
                .containsExactly(Verdict.INCONCLUSIVE, Verdict.TOO_RARE);
        assertThat(judgement.results().customers()).isEqualTo(64 * 6000);
    }

    @Test
    void aClaimThatLacksAMomentGetsNoVerdictAndNoMoreCustomers() {
        Judgement judgement = piloted(queue(0.5).service(new Pareto(1.5, 1)).build())
                .expect(Metric.W, 1000)
                .tolerance(0.02)
                .budget(2_000_000)
                .run();
        assertThat(judgement.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judgement.results().customers()).isEqualTo(128_000);
        assertThat(judgement.moreCustomers()).isInfinite();
        assertThat(judgement.notes()).singleElement().asString().contains("pareto", "second moment");
    }

    /** With shape 1.5, all but half a tolerance of 3.125% of the mean shows in 64³ draws. */
    @Test
    void withoutAVarianceTheFirstLookMustSeeTheTail() {
        Check wrong = piloted(queue(0.5).service(new Pareto(1.5, 1)).build())
                .tolerance(0.03125)
                .expect(Metric.THROUGHPUT, 2);
        Judgement judged = wrong.run();
        assertThat(judged.verdict()).isEqualTo(Verdict.DISAGREES);
        assertThat(judged.results().customers()).isCloseTo(262_144, within(64L));
        Judgement unseen = wrong.budget(200_000).run();
        assertThat(unseen.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(unseen.notes()).singleElement().asString().contains("no finite variance");
        assertThat(unseen.moreCustomers()).isCloseTo(262_144 - 128_000, within(1.0));
    }

    /** The rates are decided at the first look, after which no trace is fed. */
    @Test
    void aRowFromAnEarlierLookCarriesItsOwnCount() {
        Judgement judgement = piloted(HALF)
                .metrics(List.of(Metric.WQ.sd(), Metric.P_WAIT))
                .tolerance(0.03)
                .run();
        long all = judgement.results().customers();
        assertThat(all).isGreaterThan(128_000);
        assertThat(judgement.get("p_wait").customers()).isEqualTo(all);
        assertThat(judgement.get("p_wait").observed().value())
                .isEqualTo(judgement.results().get(Metric.P_WAIT).value());
        assertThat(judgement.get("arrival_rate").customers()).isEqualTo(128_000);
        assertThat(judgement.toString().lines().filter(line -> line.endsWith("after the first 128,000 customers")))
                .hasSize(2);
    }

    /**
     * Two constants that change from look to look, and by a step up or down from run to run. The first look settles "early" at
     * 1, and the second settles "late". By then "early" is 1.4 ± 0.23: off by more than the tolerance, but not yet shown to be.
     */
    @Test
    void aClaimThatTheLastLookPutsInDoubtIsHeardToTheEnd() {
        AtomicInteger look = new AtomicInteger();
        AtomicInteger runs = new AtomicInteger();
        Scenario drifting = run -> {
            int step = runs.incrementAndGet() % 2 * 2 - 1;
            double earlyValue = look.get() <= 1 ? 1 + 0.01 * step : look.get() == 2 ? 1.6 + 0.75 * step : 2.2;
            double lateValue = look.get() <= 1 ? 1 + 0.4 * step : 1;
            Tally early = run.tally("early");
            Tally late = run.tally("late");
            run.arrivals("calls", Poisson.withRate(1), () -> {
                early.add(earlyValue);
                late.add(lateValue);
            });
        };
        Monitor countingLooks = new Monitor() {
            @Override
            public void begin(String stage, long customers) {
                look.addAndGet(stage.equals("simulating") ? 1 : 0);
            }
        };
        Judgement judgement = quick(Check.of(drifting))
                .simulation(s -> s.piloted(SETTLED).martingaleControls(false).monitor(countingLooks))
                .expect(Metric.named("early"), 1)
                .expect(Metric.named("late"), 1)
                .run();
        assertThat(judgement.comparisons())
                .extracting(Comparison::verdict)
                .containsExactly(Verdict.DISAGREES, Verdict.AGREES);
        assertThat(look.get()).isEqualTo(3);
    }
}
