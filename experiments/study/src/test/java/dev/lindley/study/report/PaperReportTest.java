package dev.lindley.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.input.Node;
import dev.lindley.study.papers.Paper;
import dev.lindley.validation.Verdict;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaperReportTest {
    @Test
    void anInterruptionKeepsTheFinishedPapersAndNeverAgrees() {
        Monitor afterOnePaper = new Monitor() {
            private volatile boolean finishedOne;

            @Override
            public void advance(long papers) {
                finishedOne = true;
            }

            @Override
            public boolean isCancelled() {
                return finishedOne;
            }
        };
        PaperReport papers =
                new PaperReport(List.of(Paper.OVERFLOW, Paper.ESTIMATION), 1, Workers.allCores(), afterOnePaper);
        StringWriter out = new StringWriter();
        papers.report().writeJson(out);
        Node json = Node.parse(out.toString(), "report");

        assertThat(papers.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(json.fields()).containsKey("overflow").doesNotContainKey("estimation");
        assertThat(json.get("unfinished").tree()).isEqualTo(List.of("estimation"));
    }
}
