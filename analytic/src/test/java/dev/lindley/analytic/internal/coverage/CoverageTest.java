package dev.lindley.analytic.internal.coverage;

import static dev.lindley.analytic.Models.alternating;
import static dev.lindley.analytic.Models.classes;
import static dev.lindley.analytic.Models.customers;
import static dev.lindley.analytic.Models.group;
import static dev.lindley.analytic.Models.overflow;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.internal.Feature.CAPACITY;
import static dev.lindley.model.internal.Feature.MARKOV_RENEWAL_ARRIVALS;
import static dev.lindley.model.internal.Feature.OVERFLOW;
import static dev.lindley.model.internal.Feature.POPULATION;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Model;
import dev.lindley.model.Station;
import dev.lindley.model.Uniform;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static List<String> obstacles(Coverage<?> coverage, Model model) {
        return coverage.obstacles(model).map(Obstacle::text).toList();
    }

    @Test
    void whatIsNotClaimedIsNotCovered() {
        Station station = queue(1).servers(2).capacity(5).build();
        assertThat(obstacles(Coverage.ofStations(), station))
                .containsExactly("does not cover several servers", "does not cover a capacity");
        assertThat(Coverage.ofStations().handling(SEVERAL_SERVERS, CAPACITY).covers(station))
                .isTrue();
        assertThat(Coverage.ofStations()
                        .handling(SEVERAL_SERVERS, CAPACITY)
                        .limitedTo(Set.of(CAPACITY))
                        .features())
                .containsExactly(CAPACITY);
    }

    @Test
    void eachRequirementIsMetByAnyOfItsAlternatives() {
        Coverage<Station> coverage =
                Coverage.ofStations().requiring(CAPACITY, POPULATION).requiring(SEVERAL_SERVERS);
        assertThat(coverage.covers(queue(1).servers(2).population(3).build())).isTrue();
        assertThat(obstacles(coverage, queue(1).capacity(3).build()))
                .containsExactly("is only for models with several servers");
    }

    @Test
    void aFeatureWithoutEffectIsNoObstacle() {
        Station nobodyWaits = queue(1).capacity(1)
                .patience(new Uniform(0, 1))
                .discipline(Discipline.Standard.LCFS)
                .build();
        assertThat(Coverage.ofStations()
                        .handling(CAPACITY)
                        .given(LawFamily.EXPONENTIAL.patience())
                        .covers(nobodyWaits))
                .isTrue();
        Station oneNamedClass = classes(Discipline.Standard.PRIORITY, customers("only", 1, Exponential.withMean(1)))
                .build();
        assertThat(obstacles(Coverage.ofStations(), oneNamedClass)).containsExactly("does not cover classes");
    }

    @Test
    void anOverflowCannotBeClaimedWithoutItsPrimaryGroups() {
        assertThatThrownBy(() -> Coverage.ofStations().handling(OVERFLOW)).isInstanceOf(IllegalArgumentException.class);
        Coverage<Station> groups = Coverage.ofStations().handling(CAPACITY).given(LawFamily.CONSTANT.service());
        assertThat(obstacles(
                        groups.handlingOverflowFrom(() -> groups),
                        overflow(new Deterministic(1), 1, group(1, 2, Exponential.withMean(1)))))
                .containsExactly(
                        "does not cover several servers in a primary group",
                        "cannot take the service law (exponential, which is not constant) in a primary group");
    }

    @Test
    void aConditionOnGapsSeesEveryTransition() {
        Station station = queue(1).arrivals(alternating(Exponential.withMean(1), new Uniform(1, 2)))
                .build();
        assertThat(obstacles(
                        Coverage.ofStations().handling(MARKOV_RENEWAL_ARRIVALS).given(LawFamily.PHASE_TYPE.gaps()),
                        station))
                .containsExactly("cannot take the interarrival law (uniform, which is not of phase type)");
    }

    @Test
    void aProcedureSolvesNothingThatItDoesNotCover() {
        Procedure<Station> procedure = Coverage.ofStations()
                .solvedBy(station -> Solution.builder(station, "none").build());
        assertThatThrownBy(() -> procedure.solve(queue(1).capacity(2).build()))
                .hasMessageContaining("does not cover a capacity");
    }
}
