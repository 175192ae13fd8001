package dev.lindley.study.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Metric;
import dev.lindley.simulator.Workers;
import dev.lindley.study.input.Node;
import dev.lindley.study.papers.Paper;
import dev.lindley.study.papers.internal.RaoCell;
import dev.lindley.validation.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaperReportTest {
    @Test
    void aPapersTableFigureAndErratumAreInEveryFormat() throws IOException {
        PaperReport paper = new PaperReport(List.of(Paper.OVERFLOW), 1, Workers.allCores());
        StringWriter text = new StringWriter();
        StringWriter json = new StringWriter();
        paper.report().writeText(text);
        paper.report().writeJson(json);
        assertThat(paper.verdict()).isEqualTo(Verdict.AGREES);
        assertThat(text.toString())
                .contains(
                        "Machihara", "agrees: peakedness falls as the cv rises; 1 of 1 overflow errata are confirmed");
        Node overflow = Node.parse(json.toString(), "json").get("overflow");
        assertThat(overflow.fields()).containsOnlyKeys("peakedness", "figures", "errata");
        // Riordan's formula for 5 erlangs on 5 trunks, where Erlang's loss is 625/2194.
        double mean = 5 * 625.0 / 2194;
        assertThat(overflow.at("peakedness.0.peakedness").orElseThrow().number())
                .isCloseTo(1 - mean + 5 / (1 + mean), within(1e-9));
    }

    @Test
    void raosTablesShowEachCellBesideThePrintedOne() {
        PaperSection section = new PaperSection(Paper.HYSTERETIC);
        RaoLayout.addTables(
                section,
                List.of(
                        new RaoCell(5, Metric.timeShare(1), 0.9, 0.7, 5, 1, new BigDecimal("35.7"), 35.66),
                        new RaoCell(5, Metric.timeShare(1), 0.9, 0.7, 5, 5, new BigDecimal("20.0"), 20.25)));
        assertThat(section.tables.get(0).rows)
                .containsExactly(List.of("0.9, 0.7", "5", "35.66 (35.7)", "20.25 (20.0) !", "", "", "", ""));
        assertThat(section.verdicts).containsExactly(Verdict.AGREES, Verdict.DISAGREES);
        assertThat(section.findings).containsExactly("1 of Rao's 2 cells hold");
    }
}
