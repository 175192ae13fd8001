package dev.lindley.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The launchers of a release and of this checkout. Their checks run two at a time, as it is CPU time that is measured. */
final class Versions implements AutoCloseable {
    private final Path release;
    private final Path checkout;
    private final ExecutorService pool = Executors.newFixedThreadPool(2);

    /** The same check by both. */
    record Pair(CheckRun release, CheckRun checkout) {}

    Versions(Path release, Path checkout) {
        this.release = release;
        this.checkout = checkout;
    }

    /** Queues a check. Its result is empty if either version refuses the model. */
    CompletableFuture<Optional<Pair>> check(Path model, List<String> options) {
        return start(release, model, options)
                .thenCombine(
                        start(checkout, model, options),
                        (before, after) -> before.flatMap(old -> after.map(now -> new Pair(old, now))));
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private CompletableFuture<Optional<CheckRun>> start(Path launcher, Path model, List<String> options) {
        return CompletableFuture.supplyAsync(() -> CheckRun.of(launcher, model, options), pool);
    }
}
