package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetricsTest {
    private static final Station CONTROLLED =
            Queues.withRate(0.5).control(List.of(new Level(0.5, 5, 2))).build();

    @Test
    void namesResolveInAnyCase() {
        assertThat(Metrics.resolve(CONTROLLED, "WQ_P99.9").asPercentile())
                .contains(new Metric.Percentile(Metric.WQ, 0.999));
        assertThat(Metrics.resolve(CONTROLLED, "level1_visit_p50").mean()).isEqualTo(Metric.visit(1));
        assertThat(Metrics.resolve(CONTROLLED, " wq_P95 ")).isEqualTo(Metric.WQ.percentile(95));
        assertThat(Metrics.resolve(CONTROLLED, "Binomial_Moment_2").name()).isEqualTo("binomial_moment_2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"utilisation", "utilization_p95", "level2_L", "a.L", "cost", "a.binomial_moment_2"})
    void whatTheModelLacksIsAnUnknownName(String name) {
        assertThat(catchThrowableOfType(BadInputException.class, () -> Metrics.resolve(CONTROLLED, name))
                        .kind())
                .isEqualTo(BadInputException.Kind.UNKNOWN_NAME);
    }

    @Test
    void suggestsANearMiss() {
        assertThatThrownBy(() -> Metrics.resolve(CONTROLLED, "utilisation"))
                .hasMessageContaining("did you mean 'utilization'");
    }

    @Test
    void classesThatDifferOnlyInCaseAreToldApart() {
        Station station = Queues.withClasses("vip", "VIP").build();
        assertThat(Metrics.resolve(station, "VIP.W_p99").name()).isEqualTo("VIP.W_p99");
        assertThat(Metrics.resolve(station, "VIP.wq").name()).isEqualTo("VIP.Wq");
        assertThat(Metrics.resolve(station, "vip.WQ").name()).isEqualTo("vip.Wq");
        assertThatThrownBy(() -> Metrics.resolve(station, "Vip.Wq")).hasMessageContaining("vip.Wq, VIP.Wq");
    }

    @Test
    void soAreAStationAndItsClassWhereOneScopeBeginsAnother() {
        Network network =
                Network.open(List.of(Queues.withClasses("a", "A").name("db").build()), List.of());
        assertThat(Metrics.resolve(network, "db.A.wq").name()).isEqualTo("db.A.Wq");
    }

    @Test
    void aScopeMayBeInAnyAlphabet() {
        Station station = Queues.withClasses("İlk", "ΟΔΟΣ").build();
        for (String name : List.of("İlk.Wq", "İlk.Wq_p90", "ΟΔΟΣ.W")) {
            assertThat(Metrics.resolve(station, name).name()).isEqualTo(name);
        }
    }

    @Test
    void theDefaultsHoldOnlyWhatCanHappen() {
        assertThat(Metrics.defaults(Queues.withRate(0.5).build()))
                .contains(Metric.UTILIZATION)
                .doesNotContain(Metric.P_LOSS, Metric.P_ABANDON, Metric.SWITCH_RATE);
        assertThat(Metrics.defaults(Queues.withRate(0.5)
                        .capacity(3)
                        .patience(new Deterministic(1))
                        .build()))
                .contains(Metric.P_LOSS, Metric.P_ABANDON);
        assertThat(Metrics.defaults(
                        Queues.withRate(0.5).servers(Station.UNLIMITED).build()))
                .doesNotContain(Metric.UTILIZATION);
        assertThat(Metrics.all(CONTROLLED))
                .containsAll(Metrics.defaults(CONTROLLED))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "N, L",
        "Nq, Lq",
        "N_arrival, L_arrival",
        "Wq, Wq",
        "level0_visit, level0_visit_mean",
        "level1_N, level1_L"
    })
    void aDistributionIsNamedByItsMeanAndBack(String distribution, String mean) {
        assertThat(Metrics.distribution(CONTROLLED, distribution).name()).isEqualTo(mean);
        assertThat(Metrics.distributionName(Metric.named(mean))).isEqualTo(distribution);
        assertThat(Metrics.distributionName(Metric.named(mean).in("db"))).isEqualTo("db." + distribution);
    }
}
