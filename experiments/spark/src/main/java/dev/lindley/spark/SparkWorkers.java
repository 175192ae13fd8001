package dev.lindley.spark;

import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;

/** Workers on a Spark cluster. Tasks are pure functions of their index, so one that is lost with its executor is simply run again. */
public final class SparkWorkers implements Workers {
    private static final int SLICES_PER_CORE = 4;
    /** Bounds what the driver has to schedule; beyond it, several tasks come back together. */
    private static final int MOST_SLICES = 20_000;

    private final JavaSparkContext spark;

    public SparkWorkers(JavaSparkContext spark) {
        this.spark = spark;
    }

    /** If the monitor cancels, a task that has not come back gives here what it gives when it is cancelled at once. */
    @Override
    public <T> List<T> map(int count, Task<T> task, Monitor monitor) {
        Map<Integer, Attempt<T>> attempts = new HashMap<>();
        int slices = SLICES_PER_CORE * (monitor.isCancelled() ? 1 : spark.defaultParallelism());
        SparkJob.run(spark, count, slices, task, attempt -> attempts.put(attempt.index(), attempt), monitor);
        return IntStream.range(0, count)
                .mapToObj(index ->
                        attempts.containsKey(index) ? attempts.get(index).get() : task.run(index, monitor))
                .toList();
    }

    @Override
    public <T> void forEach(int count, Task<T> task, ObjIntConsumer<T> finished, Monitor monitor) {
        SparkJob.run(
                spark, count, MOST_SLICES, task, attempt -> finished.accept(attempt.get(), attempt.index()), monitor);
    }
}
