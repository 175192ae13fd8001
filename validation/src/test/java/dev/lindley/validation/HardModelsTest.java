package dev.lindley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Discipline;
import dev.lindley.model.Level;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.simulator.Warmup;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HardModelsTest {
    /** E S² = 5 and E S³ = 125, so by Takács's formula Wq = 2.5 and Var Wq = 2.5² + 125/3. */
    private static final Check LOGNORMAL =
            Check.of(Queues.queue(0.5).service(new Lognormal(1, 2)).build());

    @Test
    void aRightSpreadUnderAHeavyTailIsNeverRefutedAndTheLawIsNamed() {
        List<Judgement> all = IntStream.rangeClosed(1, 10)
                .mapToObj(seed -> LOGNORMAL
                        .expect(Metric.WQ.sd(), Math.sqrt(6.25 + 125.0 / 3))
                        .budget(400_000)
                        .seed(seed)
                        .run())
                .toList();
        assertThat(all).extracting(Judgement::verdict).containsOnly(Verdict.INCONCLUSIVE);
        assertThat(all.stream().flatMap(judgement -> judgement.notes().stream()))
                .anySatisfy(note -> assertThat(note).contains("the lognormal law of 'service'"));
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"2.5, AGREES", "2.625, DISAGREES", "2.375, DISAGREES"})
    void itsMeanIsStillDecided(double claim, Verdict verdict) {
        assertThat(LOGNORMAL.expect(Metric.WQ, claim).run().verdict()).isEqualTo(verdict);
    }

    /** The model is symmetric, so L = 10; a run that meets no collapse finds 1. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 10})
    void aRareCollapseLeavesAShortCheckUndecided(double claim) {
        Station station = Queues.queue(0.5)
                .capacity(20)
                .control(List.of(new Level(4, 16, 5)))
                .build();
        Judgement judgement = Check.of(station)
                .expect(Metric.L, claim)
                .tolerance(0.05)
                .budget(100_000)
                .run();
        assertThat(judgement.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judgement.moreCustomers()).isGreaterThan(1e7);
    }

    /** Little's law holds in the run itself, whatever tail it has missed. */
    @Test
    void anUnseenTailDoesNotHoldUpAnInvariant() {
        Station unsolvable = Queues.queue(0.5)
                .service(new Lognormal(1, 4))
                .capacity(5000)
                .discipline((Discipline.Ranked) job -> -job.work())
                .build();
        Judgement judgement = Check.of(unsolvable)
                .simulation(s -> s.piloted(new Warmup(2000, true, true, 50, 2, List.of(), 64)))
                .tolerance(0.05)
                .budget(400_000)
                .run();
        assertThat(judgement.get("littles_law").verdict()).isEqualTo(Verdict.AGREES);
    }
}
