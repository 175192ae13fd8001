package dev.lindley.validation;

import static dev.lindley.validation.Queues.queue;
import static dev.lindley.validation.Queues.quick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.analytic.Solver;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.run.Scenario;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TerminatingCheckTest {
    private static Verdict verdict(Check check) {
        return check.tolerance(0.05).run().verdict();
    }

    /** From empty, M/M/∞ holds 1 − exp(−t) on average at time t. Up to time 2 that averages (1 + exp(−2))/2. */
    @Test
    void theTransientAgreesAndTheSteadyStateDoesNot() {
        Check check = quick(queue(1).servers(Station.UNLIMITED).build()).simulation(s -> s.horizon(2));
        assertThat(verdict(check.expect(Metric.L, (1 + Math.exp(-2)) / 2))).isEqualTo(Verdict.AGREES);
        Judgement steady = check.solver(model -> Optional.of(Solver.solve(model)))
                .metrics(List.of(Metric.L))
                .run();
        assertThat(steady.summary()).contains("disagrees", "too high", "in runs to time 2");
        assertThat(steady.notes()).isEmpty();
        assertThatThrownBy(check.expect(Metric.L, 1).metrics(List.of(Metric.W))::run)
                .hasMessageContaining("only the steady state");
    }

    /** Nobody leaves by time 10, so the number is Poisson with mean t, and 0 for a tenth of the time. */
    @Test
    void anUnstableModelIsJudgedWithItsDistribution() {
        Check check = quick(queue(1).service(new Deterministic(100)).build()).horizon(10);
        assertThat(verdict(check.expect(Metric.L, 5)
                        .expect(Metric.P_EMPTY, 0.1)
                        .expectDistribution(Metric.SERVICE_TIME, t -> t < 99 ? 0 : 1)))
                .isEqualTo(Verdict.AGREES);
        assertThat(verdict(check.expectDistribution(Metric.L, n -> 1))).isEqualTo(Verdict.DISAGREES);
    }

    @Test
    void soIsAScenario() {
        Scenario clock = run -> {
            var times = run.tally("time");
            run.arrivals("arrivals", Poisson.withRate(3), () -> times.add(run.now() - 8));
        };
        Metric time = Metric.named("time");
        assertThat(verdict(quick(Check.of(clock))
                        .horizon(10)
                        .expect(time, -3)
                        .expectDistribution(time, t -> (t + 8) / 10)))
                .isEqualTo(Verdict.AGREES);
    }

    @Test
    void longRunsKeepToTheBudgetOrAreRefusedAtOnce() {
        Check check = Check.of(Queues.HALF).expect(Metric.L, 1).budget(100_000);
        Judgement judgement = check.horizon(20_000).run();
        assertThat(judgement.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judgement.results().customers()).isLessThan(105_000);
        assertThatThrownBy(check.horizon(1e12)::run)
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("does not cover two");
    }
}
