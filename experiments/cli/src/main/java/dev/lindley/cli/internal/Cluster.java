package dev.lindley.cli.internal;

import dev.lindley.simulator.Workers;
import java.util.function.Function;

/** Workers on other machines. The optional Spark module provides one, through {@code META-INF/services}. */
public interface Cluster {
    /** Connects, runs the work, and disconnects. An empty master is the one that {@code spark-submit} set. */
    <T> T run(String master, Function<Workers, T> work);
}
