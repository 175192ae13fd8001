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

    /** Runs the work on Spark if a master was given here or to {@code spark-submit}, and else on the local workers. */
    <T> T run(Workers local, GivenOptions given, Function<Workers, T> work) {
        if (master == null && System.getProperty("spark.master") == null) {
            return work.apply(local);
        }
        Cluster cluster = ServiceLoader.load(Cluster.class)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "--spark needs the optional Spark module: run ./lindley from a checkout, or give lindley-spark.jar to spark-submit"));
        given.haveNoEffect("Spark's master sets the number of its workers, as in local[4]", "--threads");
        return cluster.run(master == null ? "" : master, work);
    }
}
