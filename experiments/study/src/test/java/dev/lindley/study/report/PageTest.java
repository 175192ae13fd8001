package dev.lindley.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PageTest {

    @Test
    void onlyAVerdictIsColouredWhateverADesignIsCalled() {
        Table table = new Table("", "design", "verdict");
        table.add("agrees", "disagrees");
        table.markVerdict(Report.Tone.BAD);
        Report report = new Report("<b>");
        report.tables = () -> List.of(table);
        assertThat(new Page(report).html("", Map.of()))
                .contains("<td>agrees</td><td class=\"bad\">disagrees</td>", "<h1>&lt;b&gt;</h1>");
    }
}
