package dev.lindley.simulator;

import dev.lindley.model.internal.Require;
import dev.lindley.simulator.run.Monitor;
import java.io.Serializable;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Runs independent tasks somewhere: on local threads, or on a cluster. The results never depend on where. */
public interface Workers {
    /** A pure function of its index. */
    @FunctionalInterface
    interface Task<T> extends Serializable {
        T run(int index, Monitor monitor);
    }

    /** The results of the tasks 0 to {@code count - 1}, in that order. */
    <T> List<T> map(int count, Task<T> task, Monitor monitor);

    /**
     * Runs the tasks 0 to {@code count - 1}, and hands over each result with its index as soon as it is back, in any order
     * and perhaps from several threads. Once the monitor cancels, tasks may be left out.
     */
    default <T> void forEach(int count, Task<T> task, ObjIntConsumer<T> finished, Monitor monitor) {
        if (isLocal()) {
            map(
                    count,
                    (index, watcher) -> {
                        finished.accept(task.run(index, watcher), index);
                        return index;
                    },
                    monitor);
            return;
        }
        // Results come back only when a whole wave has ended, so the waves start small.
        int longestWave = 64;
        for (int done = 0; done < count && !monitor.isCancelled(); ) {
            int first = done;
            int wave = Math.min(count - done, Math.min(longestWave, done + 1));
            for (T result : map(wave, (index, watcher) -> task.run(first + index, watcher), monitor)) {
                finished.accept(result, done++);
            }
        }
    }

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
