package dev.lindley.study.experiment;

import static dev.lindley.study.experiment.Studies.QUEUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Metric;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsTest {

    @TempDir
    Path folder;

    private List<Claims.Point> read(String table) throws IOException {
        return Claims.read(Files.writeString(folder.resolve("claims.csv"), table.replace('|', '\n')), QUEUE);
    }

    @Test
    void rowsWithTheSameFieldsMakeOnePoint() throws IOException {
        List<Claims.Point> points = read("servers,metric,value|3,L,5|4,L,2.8|3,W,2|");
        assertThat(points).extracting(Claims.Point::name).containsExactly("servers=3", "servers=4");
        assertThat(points.get(0).values()).isEqualTo(Map.of(Metric.L, 5.0, Metric.W, 2.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3,L,6;another value",
                "2,L,5;unstable",
                "3,W,many;not a number",
                "3,Q,1;no metric",
                "3,W,1,7;more cells",
                ",W,1;under 'servers' is empty",
                "3,,1;under 'metric' is empty",
                "3,W,;under 'value' is empty",
                "#REF!,W,1;#REF!",
                "#REF!,#REF!,#REF!;#REF!",
                "# 3,W,1;remove the row",
                "#3,W,;remove the row"
            })
    void aBadRowIsRefusedWithItsLine(String row, String problem) {
        assertThatThrownBy(() -> read("servers,metric,value|3,L,5|" + row + "|"))
                .hasMessageContainingAll("line 3", problem);
    }

    @Test
    void commentsAndRemarksArePassedOverAndNamed() throws IOException {
        List<String> skipped = new ArrayList<>();
        Path file = Files.writeString(
                folder.resolve("claims.csv"),
                "id,servers,metric,value,Remarks,origin\n#1,3,L,5,,table 2\n# by formula, page 3\n#2,4,L,3,ok,\n");
        assertThat(Claims.read(file, QUEUE, false, skipped::add))
                .extracting(Claims.Point::name)
                .containsExactly("servers=3", "servers=4");
        assertThat(String.join("\n", skipped)).contains("line 3", "'id'", "'Remarks'", "'origin'");
    }

    @Test
    void aMisspeltFieldIsNoRemark() {
        assertThatThrownBy(() -> read("service,metric,value|exponential 2,L,5|"))
                .hasMessageContaining("line 2");
        assertThatThrownBy(() -> read("No servers,metric,value|3,L,5|")).hasMessageContaining("line 2");
        assertThatThrownBy(() -> read("id,servers,metric,value|#1,3,L,5|#2,3,W,|"))
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> read("server,metric,value|3,L,5|")).hasMessageContaining("did you mean 'servers'");
        assertThatThrownBy(() -> read("disipline,metric,value|lcfs,L,5|"))
                .hasMessageContaining("did you mean 'discipline'");
    }

    @Test
    void twoColumnsForOneFieldAreRefused() {
        assertThatThrownBy(() -> read("arrival_rate,arrivals.rate,metric,value|1,2,L,5|"))
                .hasMessageContainingAll("line 2", "arrivals.rate");
    }
}
