package dev.lindley.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Station;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.experiment.Grid;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.experiment.Sweep;
import dev.lindley.study.input.ModelFile;
import dev.lindley.validation.BiasStudy;
import dev.lindley.validation.SampleSize;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkClusterTest {
    private static final ModelFile FILE = ModelFile.parse(
            "{arrivals: {type: poisson, rate: 1}, service: {type: exponential, mean: 0.7}, capacity: 20}");
    private static final Study STUDY = new Study(
            FILE,
            Grid.parse(List.of("servers=0..3", "arrivals.rate=0.5,1")),
            Study.With.BOTH,
            List.of("L", "W_p95"),
            Plan.DEFAULT);

    private static List<Object> experiments(Workers workers) {
        Results results =
                Simulation.of(FILE.model()).customers(20_000).workers(workers).run();
        return List.of(
                results.metrics().stream().map(results::get).toList(),
                Sweep.run(STUDY, workers, Monitor.NONE, null),
                BiasStudy.of((Station) FILE.model())
                        .replications(200)
                        .sizes(List.of(SampleSize.arrivals(20)))
                        .workers(workers)
                        .run());
    }

    @Test
    void separateExecutorsGiveTheLocalResultsEvenIfOneIsKilled(@TempDir Path folder) {
        String mark = folder.resolve("killed").toString();
        long driver = ProcessHandle.current().pid();
        List<Object> onSpark = new SparkCluster()
                .run(
                        "local-cluster[2,1,1024]",
                        spark -> experiments(new Workers() {
                            @Override
                            public <T> List<T> map(int count, Task<T> task, Monitor monitor) {
                                return spark.map(count, killingOnce(task, mark, driver), monitor);
                            }
                        }));
        assertThat(Path.of(mark)).exists();
        assertThat(onSpark).isEqualTo(experiments(Workers.threads(1)));
    }

    /** The first executor to reach task 5 dies on the spot. */
    private static <T> Workers.Task<T> killingOnce(Workers.Task<T> task, String mark, long driver) {
        return (index, monitor) -> {
            try {
                if (index == 5 && ProcessHandle.current().pid() != driver && new File(mark).createNewFile()) {
                    Runtime.getRuntime().halt(137);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return task.run(index, monitor);
        };
    }
}
