package dev.lindley.spark;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.BadInputException;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Workers on a Spark cluster. Tasks are pure functions of their index, so one that is lost with its executor is simply run again. */
public final class SparkWorkers implements Workers {
    private final JavaSparkContext spark;

    /** A task's result, or its refusal, which must reach the user as a message and not be retried. */
    private record Attempt<T>(@Nullable T result, @Nullable RuntimeException refusal) implements Serializable {}

    public SparkWorkers(JavaSparkContext spark) {
        this.spark = spark;
    }

    @Override
    public <T> List<T> map(int count, Task<T> task, Monitor monitor) {
        int slices = Math.max(1, Math.min(count, 4 * spark.defaultParallelism()));
        List<Attempt<T>> attempts = spark.parallelize(
                        IntStream.range(0, count).boxed().toList(), slices)
                .map(index -> attempt(task, index))
                .collect();
        return attempts.stream()
                .map(attempt -> {
                    if (attempt.refusal() != null) {
                        throw attempt.refusal();
                    }
                    return requireNonNull(attempt.result());
                })
                .toList();
    }

    private static <T> Attempt<T> attempt(Task<T> task, int index) {
        try {
            return new Attempt<>(task.run(index, Monitor.NONE), null);
        } catch (BadInputException | NoAnswerException refusal) {
            return new Attempt<>(null, refusal);
        }
    }
}
