package dev.lindley.study.report;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.analytic.Solver;
import dev.lindley.model.Exponential;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.Pareto;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SolveReportTest {
    private static final Station HEAVY = Station.builder()
            .arrivals(Poisson.withRate(0.5))
            .service(new Pareto(1.5, 1))
            .costs(Map.of(WQ, 2.0))
            .build();

    private static Report report(Station station, List<Metric> named, Metric... distributions) {
        return SolveReport.of("queue", Solver.solve(station), named, List.of(distributions));
    }

    private static String text(Report report) throws IOException {
        StringWriter out = new StringWriter();
        report.writeText(out);
        return out.toString();
    }

    private static String json(Report report) throws IOException {
        StringWriter out = new StringWriter();
        report.writeJson(out);
        return out.toString().replaceAll("\\s", "");
    }

    @Test
    void theTableSaysInfiniteAndGivesTheCauseOnce() throws IOException {
        assertThat(text(report(HEAVY, List.of())))
                .containsPattern("\\n +Wq +[a-z ]+ infinite\\n")
                .containsPattern("\\n +utilization .* 0.5\\n")
                .containsOnlyOnce("cost are infinite: the pareto service law has no second moment");
    }

    @Test
    void aNamedInfiniteMetricIsAnAnswerInEveryFormat() throws IOException {
        Report report = report(HEAVY, List.of(WQ, P_WAIT));
        assertThat(json(report)).contains("{\"Wq\":{\"value\":null,\"infinite\":true},\"p_wait\":{\"value\":0.5}}");
        StringWriter csv = new StringWriter();
        report.writeCsv(csv);
        assertThat(csv.toString().lines()).containsExactly("metric,value", "Wq,infinite", "p_wait,0.5");
        StringWriter page = new StringWriter();
        report.writeHtml(page, "", Map.of());
        assertThat(page.toString()).contains("Wq = infinite");
    }

    @Test
    void aNamedMetricThatTheMethodLacksIsRefused() {
        assertThatThrownBy(() -> report(HEAVY, List.of(WQ.percentile(95))))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("does not give");
    }

    @Test
    void aDistributionWithoutVarianceHasNoStandardDeviation() throws IOException {
        Station unlimited = HEAVY.toBuilder().servers(Station.UNLIMITED).build();
        assertThat(json(report(unlimited, List.of(L), W))).contains("\"W\":{\"mean\":1.0,\"sd\":null,");
    }

    @Test
    void anApproximationSaysWhyTheExactMethodGaveNoAnswer() throws IOException {
        Station primary = Station.builder()
                .arrivals(Poisson.withRate(100))
                .service(Exponential.withMean(1))
                .servers(100)
                .capacity(100)
                .build();
        Station large = primary.toBuilder()
                .arrivals(new Overflow(List.of(primary)))
                .service(Hyperexponential.balanced(1, 2))
                .build();
        assertThat(text(report(large, List.of(P_LOSS))))
                .contains("approximate: equivalent random method")
                .containsPattern("note: the method 'matrix-analytic' covers this model, but .*limit");
    }
}
