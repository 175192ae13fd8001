package dev.lindley.simulator;

import dev.lindley.model.internal.Require;
import dev.lindley.simulator.run.Monitor;
import java.io.Serializable;
import java.util.List;

/** Runs independent tasks somewhere: on local threads, or on a cluster. The results never depend on where. */
public interface Workers {
    /** A pure function of its index. */
    @FunctionalInterface
    interface Task<T> extends Serializable {
        T run(int index, Monitor monitor);
    }

    /** The results of the tasks 0 to {@code count - 1}, in that order. */
    <T> List<T> map(int count, Task<T> task, Monitor monitor);

    /** Whether tasks run in this process, so that they need not be serialisable and may touch its files. */
    default boolean isLocal() {
        return false;
    }

    static Workers threads(int count) {
        Require.between("threads", count, 1, 1024);
        return new LocalWorkers(count);
    }

    static Workers allCores() {
        return threads(Math.min(1024, Runtime.getRuntime().availableProcessors()));
    }
}
