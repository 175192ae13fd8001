package dev.lindley.study.experiment;

import static dev.lindley.study.experiment.Studies.QUEUE;
import static dev.lindley.study.experiment.Studies.SHORT;
import static dev.lindley.study.experiment.Studies.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.Solver;
import dev.lindley.model.Metric;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.internal.output.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {

    private static final ModelFile TWO_CASES = ModelFile.parse("""
        classes:
          a: {arrivals: {type: poisson, rate: 0.1}, service: {type: exponential, mean: 1}}
          A: {arrivals: {type: poisson, rate: 0.2}, service: {type: exponential, mean: 1}}
        """);

    @ParameterizedTest
    @CsvSource({"servers=3,servers=4", "servers=3,Servers=4", "service.rate=3,Service.mean=4"})
    void aFieldCannotBeVariedTwice(String one, String other) {
        assertThatThrownBy(() -> study(QUEUE, Study.With.EXACT, SHORT, one, other))
                .hasMessageContaining("varied twice");
    }

    @Test
    void classesThatDifferInCaseAreDifferentFields() {
        Study study = study(
                TWO_CASES, Study.With.EXACT, SHORT, "classes.a.arrivals.rate=0.25", "classes.A.arrivals.rate=0.5");
        assertThat(Solver.solve(study.modelAt(0)).get(Metric.UTILIZATION)).isCloseTo(0.75, within(1e-12));
        Design design = new Design("", study.modelAt(0), study.grid().point(0));
        assertThat(design.field("classes.A.arrivals.rate")).hasValue(0.5);
        assertThatThrownBy(() -> design.field("Classes.a.arrivals.rate")).hasMessageContaining("could be any of");
    }

    @Test
    void aStudyReadsBackAsItWasWritten(@TempDir Path folder) throws IOException {
        Study study = study(
                QUEUE,
                Study.With.BOTH,
                new Plan(0, 9.5, 7, 0.1, 0.9, 3, "mrg32k3a", VarianceReduction.CONTROL, -4),
                "servers=3..5");
        Study read = Study.read(Files.writeString(folder.resolve("study.json"), Json.text(study.tree())));
        assertThat(read)
                .extracting(Study::grid, Study::with, Study::metrics, Study::plan)
                .containsExactly(study.grid(), study.with(), study.metrics(), study.plan());
    }
}
