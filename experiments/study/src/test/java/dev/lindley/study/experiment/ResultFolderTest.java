package dev.lindley.study.experiment;

import static dev.lindley.study.experiment.Studies.QUEUE;
import static dev.lindley.study.experiment.Studies.SHORT;
import static dev.lindley.study.experiment.Studies.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {

    private static final Study STUDY = study(QUEUE, Study.With.BOTH, SHORT, "servers=3");

    @TempDir
    Path folder;

    @Test
    void rowsComeBackWholeAndADamagedPartCountsAsMissing() throws IOException {
        List<Row> rows = List.of(new Row(
                0,
                Row.Status.OK,
                "why",
                "how",
                true,
                Map.of(Metric.L, Double.POSITIVE_INFINITY),
                Map.of(Metric.W, new Interval(Double.NaN, 0.1, 0, 1.0 / 3))));
        ResultFolder results = ResultFolder.of(folder, STUDY);
        results.store(7, rows);
        assertThat(results.load(7)).contains(rows);
        try (Stream<Path> files = Files.walk(folder)) {
            Files.writeString(
                    files.filter(file -> file.endsWith("part-7.json"))
                            .findFirst()
                            .orElseThrow(),
                    "{\"rows\": [");
        }
        assertThat(results.load(7)).isEmpty();
    }

    @Test
    void someoneElsesResultsAreNotTakenOver() throws IOException {
        Files.writeString(folder.resolve("results.csv"), "mine");
        assertThatThrownBy(() -> ResultFolder.of(folder, STUDY)).hasMessageContaining("Lindley did not write");
    }
}
