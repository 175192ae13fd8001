package dev.lindley.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.Workers;
import dev.lindley.study.input.Node;
import dev.lindley.study.internal.output.JUnitXml;
import dev.lindley.study.internal.output.Unjudged;
import dev.lindley.validation.Check;
import dev.lindley.validation.Judgement;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckReportTest {

    private static final Model QUEUE = Station.builder()
            .arrivals(new Poisson(0.5))
            .service(new Exponential(1))
            .build();

    /** The first of two models, in which L = ρ / (1 − ρ) = 1. */
    private static Judgement first(double claimed) {
        return Check.of(QUEUE).expect(Metric.L, claimed).tolerance(0.2).run();
    }

    @ParameterizedTest
    @CsvSource({"1,inconclusive", "2,disagrees"})
    void anInterruptedCheckNamesWhatIsUnfinishedAndNeverAgrees(double claimed, String verdict) throws IOException {
        Report report = CheckReport.of(
                List.of(new CheckReport.Case("first", QUEUE, first(claimed))),
                new Unjudged(List.of("second")),
                Workers.threads(1));
        StringWriter out = new StringWriter();
        report.writeJson(out);
        Node json = Node.parse(out.toString(), "report");
        assertThat(json.get("verdict").text()).isEqualTo(verdict);
        assertThat(json.get("alpha").number()).isEqualTo(0.001);
        assertThat(json.get("unfinished").tree()).isEqualTo(List.of("second"));
        assertThat(json.at("models.0.metrics.L.verdict")).isPresent();
        assertThat(report.conclusion).startsWith(verdict).contains("1 of 2 models");
        report.writeCsv(out);
        assertThat(out.toString()).endsWith("second,,,,,,,inconclusive,\n");
    }

    @Test
    void anUnfinishedModelIsAnErrorInJUnitXml() {
        assertThat(JUnitXml.of(List.of("first", "second"), List.of(first(1))))
                .contains(
                        "<testsuites tests=\"2\" failures=\"0\" errors=\"1\" skipped=\"0\">",
                        "classname=\"second\" name=\"check\"><error");
    }
}
