package dev.lindley.cli;

import dev.lindley.cli.internal.Cluster;
import dev.lindley.model.BadInputException;
import dev.lindley.simulator.Workers;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the work runs. */
final class ClusterOptions {
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark, such as local[4] or spark://host:7077.")
    @Nullable
    String master;

    <T> T run(BaseCommand command, Function<Workers, T> work) {
        if (master == null && System.getProperty("spark.master") == null) {
            return work.apply(command.workers());
        }
        return ServiceLoader.load(Cluster.class)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "--spark needs the optional Spark module: run ./lindley from a checkout, or give lindley-spark.jar to spark-submit"))
                .run(master == null ? "" : master, work);
    }
}
