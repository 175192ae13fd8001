package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.Discipline;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Logs;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructureTest {
    @TempDir
    Path folder;

    private static final String LOSSES = "arrival,start,end~0,0,2~1,2,3~1.5,,1.75~1.6,,1.6~9,9,11~10,10,10.5~20,20,21";

    private static Station.Builder queue() {
        return Station.builder().arrivals(new Poisson(1)).service(new Exponential(1));
    }

    private static Fit fit(@Nullable String notation, @Nullable Station template, int servers, boolean bestLaws) {
        return new Fit(
                notation == null ? null : Kendall.parse(notation).orElseThrow(),
                template,
                servers,
                Approach.CONDITIONAL,
                0.95,
                bestLaws,
                1);
    }

    private String notes(Fit fit, String log) {
        return String.join("\n", fit.to(Logs.read(folder, log)).notes());
    }

    @Test
    void withNothingSaidTheLogGivesServersRoomAndPatience() {
        Station station =
                Fit.automatic().to(Logs.read(folder, LOSSES)).station().orElseThrow();
        assertThat(List.of(station.servers(), station.capacity())).containsExactly(2, 3);
        assertThat(station.customers().patience()).isNotNull();
    }

    @Test
    void twoStructuresAreRefused() {
        assertThatThrownBy(() -> notes(fit("M/M/1", queue().build(), 0, false), LOSSES))
                .hasMessageContaining("not both");
        assertThatThrownBy(() -> notes(fit("M/M/1", null, 2, false), LOSSES))
                .hasMessageStartingWith("`servers`: contradicts");
    }

    @Test
    void whatATemplateKeepsOrLacksIsSaid() {
        assertThat(notes(fit(null, queue().build(), 0, false), LOSSES))
                .contains(
                        "up to 2 in service at once, but the model has 1 server",
                        "1 abandoned, but the model has no patience",
                        "1 refused, but the model has no capacity");
        Station.Builder given = queue().patience(new Erlang(2, 1))
                .balking(new Balking(List.of(0.5)))
                .batch(new Batch.Fixed(2));
        assertThat(notes(fit(null, given.build(), 0, false), LOSSES))
                .contains("batch size is kept", "exponential, is kept", "balking is kept");
    }

    @Test
    void aSettingWithoutEffectIsSaidToHaveNone() {
        assertThat(notes(fit("M/M/2", null, 0, true), LOSSES)).contains("`best_laws` has no effect");
        assertThat(notes(fit(null, null, 2, false), "arrival~1~2~4")).contains("`servers` has no effect");
        assertThat(notes(fit("H2/M/2//9", null, 0, false), "arrival,start,end~0,0,1~2,2,4~5,5,6"))
                .contains("cannot be fitted to this log");
    }

    @Test
    void startsAreWorkedOutOnlyForServiceInOrderOfArrival() {
        Log log = Logs.read(folder, "arrival,end~0,4~1,6~2,7~10,12");
        // The services last 4, 2, 1 and 2, after waits of 0, 3, 4 and 0.
        Fitted fitted = fit(null, null, 1, false).to(log);
        assertThat(fitted.observed().get("service_mean").value()).isEqualTo(2.25);
        assertThat(fitted.observed().get("Wq").value()).isEqualTo(1.75);
        assertThatThrownBy(() -> fit(
                                null,
                                queue().discipline(Discipline.Standard.LCFS).build(),
                                0,
                                false)
                        .to(log))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("last come, first served");
    }
}
