package dev.lindley.spark;

import static java.util.Objects.requireNonNull;

import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.io.Serializable;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/** A task's result, or its exception, which the driver must see as it is. Running the task again would only repeat it. */
record Attempt<T>(int index, @Nullable T result, @Nullable RuntimeException failure) implements Serializable {
    /** Runs the task on an executor, until it ends or Spark cancels it. */
    static <T> Attempt<T> of(Workers.Task<T> task, int index) {
        TaskContext context = TaskContext.get();
        Monitor killed = new Monitor() {
            @Override
            public boolean isCancelled() {
                return context.isInterrupted();
            }
        };
        try {
            return new Attempt<>(index, task.run(index, killed), null);
        } catch (RuntimeException failure) {
            return new Attempt<>(index, null, failure);
        } finally {
            // What a cancelled task returns is cut short, and must not pass for its result.
            context.killTaskIfInterrupted();
        }
    }

    T get() {
        if (failure != null) {
            throw failure;
        }
        return requireNonNull(result);
    }
}
