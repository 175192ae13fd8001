package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.simulator.run.Monitor;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadLimitTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void parallelStreamsStayInThePoolEvenWithinAWorkersTask(int threads) {
        Set<Integer> poolSizes = ConcurrentHashMap.newKeySet();
        Supplier<Integer> solver = () -> IntStream.range(0, 200)
                .parallel()
                .map(i -> {
                    poolSizes.add(
                            ForkJoinTask.inForkJoinPool()
                                            && !ForkJoinPool.commonPool().equals(ForkJoinTask.getPool())
                                    ? ForkJoinTask.getPool().getParallelism()
                                    : 0);
                    return i;
                })
                .sum();
        List<Integer> sums = ThreadLimit.run(
                threads, workers -> workers.map(50, (index, monitor) -> index + solver.get(), Monitor.NONE));
        assertThat(sums).isEqualTo(IntStream.range(19_900, 19_950).boxed().toList());
        assertThat(poolSizes).containsExactly(threads);
    }

    @Test
    void aFailureComesOutAsItWasThrown() {
        Error error = new StackOverflowError();
        assertThatThrownBy(() -> ThreadLimit.run(
                        2,
                        workers -> workers.<Integer>map(
                                9,
                                (index, monitor) -> {
                                    throw error;
                                },
                                Monitor.NONE)))
                .isSameAs(error);
    }
}
