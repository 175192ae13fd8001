package dev.lindley.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportTest {

    @Test
    void settingsAreRenamedInEveryFormatButNotInAUsersName() throws IOException {
        Report report = new Report("`model`");
        report.subjects.add("`model`");
        report.facts.add("outside `from`");
        report.notes.add("`model`: try `horizon`");
        report.present(setting -> setting.name(), List.of("give `unit`"));
        StringWriter text = new StringWriter();
        StringWriter json = new StringWriter();
        StringWriter html = new StringWriter();
        report.writeText(text);
        report.writeJson(json);
        report.writeHtml(html, "", Map.of());
        assertThat(List.of(text, json, html))
                .allSatisfy(out -> assertThat(out.toString()).contains("`model`: try HORIZON", "give UNIT"));
        assertThat(List.of(text, html))
                .allSatisfy(out -> assertThat(out.toString()).contains("outside FROM"));
    }
}
