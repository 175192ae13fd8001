package dev.lindley.benchmarks;

import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs tasks on one thread, and never the same ones twice. Checks that differ only in the claimed value ask for the same
 * replications, so together they cost as much as the longest. Tasks are pure, so two that serialise alike are the same.
 */
final class RememberingWorkers implements Workers {
    private final Map<ByteBuffer, List<?>> results = new HashMap<>();

    @Override
    @SuppressWarnings("unchecked") // The key holds the task's class, which fixes T.
    public <T> List<T> map(int count, Task<T> task, Monitor monitor) {
        return (List<T>) results.computeIfAbsent(
                key(count, task), unused -> Workers.threads(1).map(count, task, monitor));
    }

    private static ByteBuffer key(int count, Task<?> task) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeInt(count);
            out.writeObject(task);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return ByteBuffer.wrap(bytes.toByteArray());
    }
}
