package dev.lindley.cli;

import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Holds a command to a number of threads. A parallel stream uses the pool of the thread that starts it, and otherwise all
 * cores, so the command and every worker's task run in one pool of that size.
 */
final class ThreadLimit implements Workers {
    private final ForkJoinPool pool;
    private final Workers threads;

    private ThreadLimit(int count) {
        threads = Workers.threads(count);
        pool = new ForkJoinPool(count);
    }

    static <T> T run(int count, Function<Workers, T> command) {
        ThreadLimit limit = new ThreadLimit(count);
        try {
            return limit.inPool(() -> command.apply(limit));
        } finally {
            limit.pool.shutdown();
        }
    }

    @Override
    public <T> List<T> map(int count, Task<T> task, Monitor monitor) {
        return threads.map(count, (index, watcher) -> inPool(() -> task.run(index, watcher)), monitor);
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    private <T> T inPool(Supplier<T> work) {
        if (pool.equals(ForkJoinTask.getPool())) {
            return work.get();
        }
        try {
            // Joining a ForkJoinTask could run it on this thread, and would throw a copy of its exception.
            return CompletableFuture.supplyAsync(work, pool).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
