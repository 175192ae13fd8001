package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.internal.Quantity;
import dev.lindley.model.internal.Quantity.OfLevel;
import dev.lindley.model.internal.Quantity.Standard;
import dev.lindley.model.internal.Statistic;
import dev.lindley.model.internal.Statistic.Moment;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MetricTest {
    static Stream<Arguments> names() {
        return Stream.of(
                Arguments.of("Wq", "", Standard.WAIT, Moment.MEAN),
                Arguments.of("db.urgent.W_sd", "db.urgent", Standard.STAY, Moment.STANDARD_DEVIATION),
                Arguments.of("W_p99.5", "", Standard.STAY, new Statistic.Quantile(0.995)),
                Arguments.of("db.Wq_delayed_p999", "db", Standard.DELAY, new Statistic.Quantile(0.999)),
                Arguments.of("a.peakedness", "a", Standard.NUMBER, Moment.PEAKEDNESS),
                Arguments.of("level12_visit_sd", "", new OfLevel(12, OfLevel.Aspect.VISIT), Moment.STANDARD_DEVIATION),
                Arguments.of("level0_L_p5", "", new OfLevel(0, OfLevel.Aspect.NUMBER), new Statistic.Quantile(0.05)),
                Arguments.of(
                        "arrival_binomial_moment_2_0",
                        "",
                        new Quantity.BinomialMoment(List.of(2, 0), true),
                        Moment.MEAN),
                Arguments.of("Wide_cost.L", "Wide_cost", Standard.NUMBER, Moment.MEAN),
                Arguments.of("Workload", "", new Quantity.Own("Workload"), Moment.MEAN),
                Arguments.of("level_of_stock", "", new Quantity.Own("level_of_stock"), Moment.MEAN),
                Arguments.of("W_p0", "", new Quantity.Own("W_p0"), Moment.MEAN),
                Arguments.of("no.", "", new Quantity.Own("no."), Moment.MEAN));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("names")
    void aNameIsAScopeAQuantityAndAStatistic(String name, String scope, Quantity quantity, Statistic statistic) {
        assertThat(Metric.named(name))
                .extracting(Metric::name, Metric::scope, Metric::quantity, Metric::statistic)
                .containsExactly(name, scope, quantity, statistic);
    }

    @Test
    void aMetricBuiltFromPartsIsTheOneThatItsNameSpells() {
        Stream<Quantity> ofLevels = Stream.of(OfLevel.Aspect.values()).map(aspect -> new OfLevel(3, aspect));
        Stream.concat(Stream.of(Standard.values()), ofLevels).map(Metric::of).forEach(mean -> {
            for (Metric built :
                    List.of(mean, mean.sd().in("a").in("db"), mean.in("db").percentile(99.9))) {
                assertThat(Metric.named(built.name()))
                        .usingRecursiveComparison()
                        .isEqualTo(built);
                assertThat(built.mean().unscoped()).isEqualTo(mean);
            }
        });
    }

    @Test
    void spellsItsNamesAsTheManualDoes() {
        assertThat(Stream.of(
                                Metric.visit(1).sd(),
                                Metric.visit(1).percentile(50),
                                Metric.W.percentile(99.5).in("a").in("db"),
                                Metric.timeShare(0))
                        .map(Metric::name))
                .containsExactly("level1_visit_sd", "level1_visit_p50", "db.a.W_p99.5", "level0_time_share");
        assertThat(Metric.W.percentile(99.5).in("db.a").scope()).isEqualTo("db.a");
    }

    @Test
    void refusesAnEmptyNameAndAPercentileOutOfRange() {
        assertThatThrownBy(() -> Metric.named(" ")).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Metric.W.percentile(100)).isInstanceOf(BadInputException.class);
    }
}
