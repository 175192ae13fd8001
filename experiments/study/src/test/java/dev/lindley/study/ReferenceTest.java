package dev.lindley.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.simulator.Workers;
import dev.lindley.study.fit.Fit;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.LogOptions;
import dev.lindley.study.papers.Paper;
import dev.lindley.study.papers.internal.Erratum;
import dev.lindley.study.papers.internal.PaperSystems;
import dev.lindley.study.papers.internal.RaoCell;
import dev.lindley.validation.BiasStudy;
import dev.lindley.validation.SampleSize;
import dev.lindley.validation.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Against values from elsewhere; the README beside the files gives their sources. */
class ReferenceTest {
    private static final Path FOLDER = Path.of("src/test/resources/reference");

    private static Stream<Node> cases(String file) throws IOException {
        return Files.readAllLines(FOLDER.resolve(file)).stream().map(line -> Node.parse(line, file));
    }

    @TestFactory
    Stream<DynamicTest> solved() throws IOException {
        return Stream.concat(cases("stations.jsonl"), cases("published.jsonl"))
                .map(c -> DynamicTest.dynamicTest(c.get("name").text(), () -> {
                    Solution solution = Solver.solve(new ModelFile(c.get("model"), "").model());
                    c.get("metrics")
                            .fields()
                            .forEach((name, want) -> assertThat(solution.get(Metric.named(name)))
                                    .as(name)
                                    .isCloseTo(
                                            want.number(),
                                            within(c.find("absolute_tolerance")
                                                    .map(Node::number)
                                                    .orElse(1e-8 * want.number() + 1e-14))));
                }));
    }

    @TestFactory
    Stream<DynamicTest> estimated() throws IOException {
        return cases("estimates.jsonl")
                .map(c -> DynamicTest.dynamicTest(c.get("log").text(), () -> {
                    Log log = Log.read(
                            FOLDER.resolve(c.get("log").text()),
                            new LogOptions(
                                    Map.of(),
                                    List.of(),
                                    List.of(),
                                    c.get("from").text(),
                                    c.get("until").text(),
                                    null,
                                    Set.of()));
                    for (Approach approach : Approach.values()) {
                        Estimates got =
                                Fit.of(c.get("model").text(), approach).to(log).estimates();
                        c.get("estimates")
                                .get(approach.label())
                                .fields()
                                .forEach((name, want) -> assertThat(
                                                got.get(new Parameter(name)).value())
                                        .isCloseTo(want.number(), withinPercentage(1e-5)));
                    }
                }));
    }

    @Test
    void allOfRaosCellsHold() throws IOException {
        List<String> lines = Files.readAllLines(FOLDER.resolve("hysteretic-tables.csv"));
        List<RaoCell> cells = RaoCell.all();
        assertThat(cells).hasSize(400).allMatch(RaoCell::agrees);
        for (int i = 0; i < cells.size(); i++) {
            assertThat(cells.get(i).computed())
                    .isCloseTo(Double.parseDouble(lines.get(i + 1).split(",", -1)[7]), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource(Paper.class)
    void eachMisprintIsCaughtAndItsCorrectionPasses(Paper paper) {
        assertThat(Erratum.of(paper, 1, Workers.allCores()))
                .isNotEmpty()
                .allMatch(e -> e.printedVerdict() == Verdict.DISAGREES && e.correctedVerdict() == Verdict.AGREES);
    }

    @Test
    void everyEstimatorOfEverySystemIsConsistentAndCovers() {
        PaperSystems.estimation()
                .forEach((name, station) -> assertThat(BiasStudy.of(station)
                                .sizes(List.of(SampleSize.arrivals(400)))
                                .replications(300)
                                .run())
                        .as(name)
                        .hasSize(9)
                        .allMatch(p -> Math.abs(p.relativeBias().value()) < 0.04
                                && p.coverage().value() > 0.89
                                && p.missing() == 0));
    }
}
