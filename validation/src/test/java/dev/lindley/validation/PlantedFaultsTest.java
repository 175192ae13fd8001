package dev.lindley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.Experiment;
import dev.lindley.simulator.SampledLaw;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.statistics.TimeAverage;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import umontreal.ssj.rng.AntitheticStream;
import umontreal.ssj.rng.RandomStream;

/** Controls must hide no fault: not of a claim, of a sampler, or of a station's logic. */
class PlantedFaultsTest {
    /** By the Pollaczek-Khinchine formula, M/M/1 at load 0.5 has L = Wq = 1. */
    private static final Check HALF = Check.of(Queues.HALF);

    @ParameterizedTest
    @CsvSource({"1, AGREES", "1.02, DISAGREES", "0.98, DISAGREES"})
    void anErrorOfTwoPerCentIsCaught(double claim, Verdict verdict) {
        Judgement judgement = HALF.expect(Metric.WQ, claim).run();
        assertThat(judgement.verdict()).isEqualTo(verdict);
        assertThat(judgement.results().trainingCustomers()).isPositive();
        assertThat(judgement.sampledLaws())
                .extracting(SampledLaw::name)
                .containsExactlyInAnyOrder("arrivals", "service");
    }

    /** A generator whose uniforms for one stream are bent, and so give variates of another law by inversion. */
    private static Generator bending(String stream, DoubleUnaryOperator bend) {
        return (seed, replication, name) -> {
            RandomStream source = Generator.XOSHIRO.stream(seed, replication, name);
            return !name.equals(stream)
                    ? source
                    : new AntitheticStream(source) {
                        @Override
                        public double nextDouble() {
                            return bend.applyAsDouble(source.nextDouble());
                        }
                    };
        };
    }

    /** Every variate is 2% too long. The controls correct Wq to nearly the claim, so only the test of the law can tell. */
    @ParameterizedTest
    @ValueSource(strings = {"service", "arrivals"})
    void aSamplerWithTheWrongMeanIsCaught(String stream) {
        Judgement judgement = HALF.expect(Metric.WQ, 1)
                .simulation(s -> s.generator(bending(stream, u -> 1 - Math.pow(1 - u, 1.02))))
                .run();
        assertThat(judgement.verdict()).isEqualTo(Verdict.DISAGREES);
        assertThat(judgement.summary()).contains("the draws of '" + stream + "' do not fit their law");
        assertThat(judgement.get(stream).verdict()).isEqualTo(Verdict.DISAGREES);
    }

    /** The variates are a Weibull law's of shape 1.05, scaled by Γ(1 + 1/1.05) = 0.98079 to the right mean. */
    @Test
    void soIsOneWithTheRightMeanAndTheWrongShape() {
        Generator faulty = bending("service", u -> -Math.expm1(-Math.pow(-Math.log1p(-u), 1 / 1.05) / 0.98079));
        assertThat(HALF.expect(Metric.WQ, 1)
                        .simulation(s -> s.generator(faulty))
                        .run()
                        .summary())
                .contains("do not fit their law");
        assertThat(Simulation.of(Queues.HALF)
                        .generator(faulty)
                        .metrics(Metric.WQ)
                        .precision(0.01)
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("the draws of 'service' do not fit their law");
    }

    /** M/M/1 at load 0.5, whose server dawdles after a service if so many are still there. */
    private static Scenario dawdlingFrom(int line) {
        return run -> {
            TimeAverage present = run.timeAverage("present");
            Sampler work = run.sampler("work", Exponential.withMean(1));
            Runnable finish = new Runnable() {
                @Override
                public void run() {
                    present.add(-1);
                    if (present.value() > 0) {
                        run.schedule(work.next() + (present.value() >= line ? 0.05 : 0), this);
                    }
                }
            };
            run.arrivals("calls", Poisson.withRate(0.5), () -> {
                present.add(1);
                if (present.value() == 1) {
                    run.schedule(work.next(), finish);
                }
            });
        };
    }

    @ParameterizedTest
    @CsvSource({"1000, AGREES", "2, DISAGREES"})
    void aFaultInAStationsLogicIsCaught(int line, Verdict verdict) {
        Judgement judgement =
                Check.of(dawdlingFrom(line)).expect(Metric.named("present"), 1).run();
        assertThat(judgement.verdict()).isEqualTo(verdict);
        assertThat(judgement.results().trainingCustomers()).isPositive();
        assertThat(judgement.sampledLaws()).allMatch(SampledLaw::fits);
    }

    /** A quarter of these gaps are below 10^−12, which a difference of two clock readings would lose. */
    @Test
    void aRightSamplerOfTinyGapsIsNotCalledFaulty() {
        Station station = Queues.queue(1)
                .arrivals(new Gamma(0.04, 1))
                .service(Exponential.withMean(0.3))
                .build();
        Experiment experiment = Simulation.of(station)
                .metrics(Metric.WQ)
                .martingaleControls(false)
                .start(0.01);
        experiment.extend(2, 500_000);
        assertThat(experiment.results(0.95).sampledLaws(1e-4)).hasSize(2).allMatch(SampledLaw::fits);
    }
}
