package dev.lindley.study.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.study.fit.Fit;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import dev.lindley.study.log.Logs;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitReportTest {
    @TempDir
    Path folder;

    @Test
    void everyFormatGivesTheEstimateAndTheDroppedRow() throws IOException {
        // Three services take 6 in all.
        Report report = FitReport.of(Fit.of("M/E2/1", Approach.CONDITIONAL)
                .to(Logs.read(folder, "arrival,start,end~0,0,1~5,5,7~x,8,9~20,20,23")));
        StringWriter text = new StringWriter();
        StringWriter json = new StringWriter();
        StringWriter csv = new StringWriter();
        report.writeText(text);
        report.writeJson(json);
        report.writeCsv(csv);
        assertThat(text.toString())
                .contains(
                        "rows: 4 read, 3 used; 1 dropped",
                        "service erlang (2 stages), 1 server",
                        "warning: 1 row dropped as unreadable");
        Node tree = Node.parse(json.toString(), "json");
        assertThat(tree.at("estimates.service_rate.value").orElseThrow().number())
                .isCloseTo(0.5, within(1e-9));
        assertThat(new ModelFile(tree.get("model"), "").model().name()).isEqualTo("Fitted to log.csv");
        assertThat(csv.toString()).startsWith("kind,name,value,se,low,high").contains("observed,service_mean,2");
    }
}
