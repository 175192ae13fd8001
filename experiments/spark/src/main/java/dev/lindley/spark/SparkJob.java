package dev.lindley.spark;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;

import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** One Spark job whose results are taken as they come back, and which a monitor can cancel. */
final class SparkJob<T> {
    private static final long POLL_MILLIS = 100;

    private final BlockingQueue<List<Attempt<T>>> returned = new LinkedBlockingQueue<>();
    private final int slices;
    private final SimpleFutureAction<BoxedUnit> job;

    /** Takes the one list that a slice holds. */
    private static final class Only<E> implements Function1<Iterator<E>, E>, Serializable {
        @Override
        public E apply(Iterator<E> slice) {
            return slice.next();
        }
    }

    private SparkJob(JavaSparkContext spark, int count, int slices, Workers.Task<T> task) {
        this.slices = slices;
        JavaRDD<List<Attempt<T>>> attempts = spark.parallelize(
                        IntStream.range(0, count).boxed().toList(), slices)
                .map(index -> Attempt.of(task, index))
                .glom();
        List<Object> every =
                IntStream.range(0, slices).<Object>mapToObj(slice -> slice).toList();
        job = spark.sc()
                .submitJob(
                        attempts.rdd(),
                        new Only<>(),
                        CollectionConverters.asScala(every).toList(),
                        (slice, results) -> {
                            returned.add(results);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
    }

    /** Gives each attempt to {@code finished} on this thread; all of them, unless the monitor cancels. */
    static <T> void run(
            JavaSparkContext spark,
            int count,
            int mostSlices,
            Workers.Task<T> task,
            Consumer<Attempt<T>> finished,
            Monitor monitor) {
        if (count > 0 && !monitor.isCancelled()) {
            new SparkJob<>(spark, count, Math.min(count, mostSlices), task).collect(finished, monitor);
        }
    }

    private void collect(Consumer<Attempt<T>> finished, Monitor monitor) {
        try {
            for (int slice = 0; slice < slices; slice++) {
                Optional<List<Attempt<T>>> next = next(monitor);
                if (next.isEmpty()) {
                    return;
                }
                next.get().forEach(finished);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new NoAnswerException(INTERRUPTED, "interrupted while waiting for Spark");
        } finally {
            // Cancelling a job that has ended does nothing.
            job.cancel();
        }
    }

    /**
     * Empty once the monitor has cancelled and all that came back has been taken. On Ctrl-C Spark's own shutdown hook
     * fails the job, so a failure counts only if the monitor has not cancelled a moment later.
     */
    private Optional<List<Attempt<T>>> next(Monitor monitor) throws InterruptedException {
        while (!monitor.isCancelled()) {
            boolean ended = job.isCompleted();
            List<Attempt<T>> results = returned.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (results != null) {
                return Optional.of(results);
            }
            if (ended && !monitor.isCancelled()) {
                // The outcome throws Spark's exception if the job has failed.
                job.value().get().get();
                throw new IllegalStateException("a job ended without all of its results");
            }
        }
        return Optional.ofNullable(returned.poll());
    }
}
