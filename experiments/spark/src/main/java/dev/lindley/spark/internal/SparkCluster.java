package dev.lindley.spark.internal;

import static dev.lindley.model.NoAnswerException.Kind.UNAVAILABLE;

import dev.lindley.cli.internal.Cluster;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Workers;
import dev.lindley.spark.SparkWorkers;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;

/** What {@code --spark MASTER} starts. */
public final class SparkCluster implements Cluster {
    @Override
    public <T> T run(String master, Function<Workers, T> work) {
        SparkConf settings = new SparkConf().setAppName("lindley").setIfMissing("spark.ui.enabled", "false");
        if (!master.isEmpty()) {
            settings.setMaster(master);
        }
        if (settings.get("spark.master", "").startsWith("local")) {
            // Everything is on this machine, so nothing needs to listen beyond loopback.
            settings.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.executor.extraClassPath", System.getProperty("java.class.path"));
        } else if (!settings.contains("spark.jars")) {
            settings.setJars(JavaSparkContext.jarOfClass(SparkCluster.class));
        }
        try (JavaSparkContext spark = start(settings)) {
            return work.apply(new SparkWorkers(spark));
        } catch (SparkException | IllegalStateException e) {
            throw new NoAnswerException(UNAVAILABLE, "Spark failed: " + reason(e));
        }
    }

    /** Spark's first line, without the names of the exceptions that it quotes. */
    private static String reason(Exception failure) {
        return String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("(\\w+\\.)+\\w*(Exception|Error):? ?", "");
    }

    /** Scala throws checked exceptions without declaring them; this declares the one to catch. */
    private static JavaSparkContext start(SparkConf settings) throws SparkException {
        return new JavaSparkContext(settings);
    }
}
