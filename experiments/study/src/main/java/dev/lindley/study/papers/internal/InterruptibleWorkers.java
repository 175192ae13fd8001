package dev.lindley.study.papers.internal;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;

import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.util.List;

/** Workers that refuse further work once a monitor cancels, so that a paper is reproduced whole or not at all. */
public record InterruptibleWorkers(Workers workers, Monitor stop) implements Workers {
    @Override
    public <T> List<T> map(int count, Task<T> task, Monitor monitor) {
        if (stop.isCancelled()) {
            throw new NoAnswerException(INTERRUPTED, "interrupted before a paper had been reproduced");
        }
        return workers.map(count, task, monitor);
    }

    @Override
    public boolean isLocal() {
        return workers.isLocal();
    }
}
