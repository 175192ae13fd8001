package dev.lindley.simulator;

import dev.lindley.simulator.run.Monitor;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** The calling thread and some helpers, which take tasks in order of their index. */
record LocalWorkers(int threads) implements Workers, Serializable {
    @Override
    public <T> List<T> map(int count, Task<T> task, Monitor monitor) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        // The failure with the lowest index is reported, so that errors do not depend on the threads either.
        var failures = new ConcurrentSkipListMap<Integer, Throwable>();
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            for (int i = next.getAndIncrement(); i < count; i = failures.isEmpty() ? next.getAndIncrement() : count) {
                try {
                    results.set(i, task.run(i, monitor));
                } catch (RuntimeException | Error failure) {
                    failures.put(i, failure);
                }
            }
        };
        List<CompletableFuture<Void>> helpers = IntStream.range(1, Math.min(threads, count))
                .mapToObj(i -> CompletableFuture.runAsync(work, LocalWorkers::startDaemon))
                .toList();
        work.run();
        helpers.forEach(CompletableFuture::join);
        if (!failures.isEmpty()) {
            Throwable first = failures.firstEntry().getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    private static void startDaemon(Runnable work) {
        Thread thread = new Thread(work, "lindley-worker");
        thread.setDaemon(true);
        thread.start();
    }
}
