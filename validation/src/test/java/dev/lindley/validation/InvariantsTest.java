package dev.lindley.validation;

import static dev.lindley.validation.Queues.queue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Balking;
import dev.lindley.model.Exponential;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InvariantsTest {
    private static List<Claim> claims(Model model) {
        return Invariants.of(model, new Scout(Simulation.of(model)));
    }

    private static Network tandem(int length) {
        return Network.open(
                IntStream.range(0, length)
                        .mapToObj(i -> queue(0.01).name("s" + i).build())
                        .toList(),
                IntStream.range(1, length)
                        .mapToObj(i -> Route.of("s" + (i - 1), "s" + i, 1))
                        .toList());
    }

    @Test
    void theyHoldWhereCustomersAreLostInEveryWay() {
        Station leaky = queue(2).capacity(4)
                .patience(Exponential.withMean(2))
                .balking(new Balking(List.of(0.8)))
                .build();
        List<Claim> claims = claims(leaky);
        assertThat(claims)
                .extracting(Claim::name)
                .containsExactly("littles_law", "flow_balance", "service_time", "service_time", "arrival_rate");
        List<Claim> means =
                claims.stream().filter(claim -> claim.intervals() == 1).toList();
        Results run = Simulation.of(leaky)
                .metrics(means.stream()
                        .flatMap(claim -> claim.metrics().stream())
                        .toList())
                .warmup(100)
                .customers(2000)
                .run();
        assertThat(means)
                .hasSize(4)
                .allMatch(claim ->
                        claim.test().judge(run, Levels.missing(0.001), 0.05).verdict() == Verdict.AGREES);
    }

    @Test
    void aFinitePopulationHasNoKnownArrivalRate() {
        assertThat(claims(queue(1).population(3).build()))
                .extracting(Claim::name)
                .contains("flow_balance")
                .doesNotContain("arrival_rate");
    }

    @Test
    void aLargeNetworkIsSparedTheDistributions() {
        assertThat(claims(tandem(10))).hasSize(40).extracting(Claim::name).contains("s9.littles_law");
        assertThat(claims(tandem(11))).hasSize(33);
    }
}
