package dev.lindley.study.experiment;

import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.input.ModelFile;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** What the tests of experiments share. */
final class Studies {
    static final ModelFile QUEUE =
            ModelFile.parse("{arrivals: {type: poisson, rate: 2.4}, service: {type: exponential, mean: 1}}");
    static final Plan SHORT = new Plan(2000, 0, 8, 0, 0.95, -1, "xoshiro", VarianceReduction.NONE, 1);

    static Study study(ModelFile model, Study.With with, Plan plan, String... axes) {
        return new Study(model, Grid.parse(List.of(axes)), with, List.of("L", "Wq"), plan);
    }

    /** M/G/1 at load 0.5, whose service has no variance, and so no mean wait, unless its shape is above 2. */
    static final ModelFile HEAVY_TAILED =
            ModelFile.parse("{arrivals: {type: poisson, rate: 0.5}, service: {type: pareto, shape: 3, mean: 1}}");

    private Studies() {}

    /** Workers whose first job fails in this way. */
    static Workers failingOnce(Runnable failure) {
        AtomicBoolean failed = new AtomicBoolean();
        return new Workers() {
            @Override
            public <T> List<T> map(int count, Task<T> task, Monitor monitor) {
                if (!failed.getAndSet(true)) {
                    failure.run();
                }
                return Workers.threads(1).map(count, task, monitor);
            }
        };
    }

    /** Cancels once this much has been done. */
    static final class CancelAfter implements Monitor {
        private final long limit;
        long done;

        CancelAfter(long limit) {
            this.limit = limit;
        }

        @Override
        public void advance(long amount) {
            done += amount;
        }

        @Override
        public boolean isCancelled() {
            return done >= limit;
        }
    }
}
