package dev.lindley.study.experiment;

import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a study's points, and can resume from a folder of finished ones. */
public final class Sweep {
    /** Exact points are quick, so they are computed and stored this many at a time. */
    private static final int EXACT_POINTS_PER_TASK = 16;

    /** The rows that one task finished, and whether they may stand for it in a later run. */
    private record Part(List<Row> rows, boolean isFinal) implements Serializable {}

    private Sweep() {}

    /** The rows in the grid's order. If the monitor cancels, they are those that were finished. */
    public static List<Row> run(Study study, Workers workers, Monitor monitor, @Nullable ResultFolder folder) {
        study.requireKnownNames();
        int size = pointsPerTask(study);
        int tasks = (study.grid().size() + size - 1) / size;
        Map<Integer, List<Row>> done = new ConcurrentSkipListMap<>();
        if (folder != null) {
            IntStream.range(0, tasks).forEach(task -> folder.load(task).ifPresent(rows -> done.put(task, rows)));
        }
        int[] open = IntStream.range(0, tasks)
                .filter(task -> !done.containsKey(task))
                .toArray();
        monitor.begin("points", Math.min(study.grid().size(), (long) open.length * size));
        Workers withinTask = tasks == 1 && workers.isLocal() ? workers : Workers.threads(1);
        workers.<Part>forEach(
                open.length,
                (i, watcher) -> compute(study, open[i], withinTask, watcher),
                (part, i) -> {
                    if (folder != null && part.isFinal()) {
                        folder.store(open[i], part.rows());
                    }
                    done.put(open[i], part.rows());
                    monitor.advance(part.rows().size());
                },
                monitor);
        return done.values().stream().flatMap(List::stream).toList();
    }

    private static int pointsPerTask(Study study) {
        return study.with() == Study.With.EXACT ? EXACT_POINTS_PER_TASK : 1;
    }

    private static Part compute(Study study, int task, Workers workers, Monitor monitor) {
        // The sweep's progress is counted in points, so a simulation's own must not reach the monitor.
        Monitor quiet = new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
        int first = task * pointsPerTask(study);
        int end = Math.min(study.grid().size(), first + pointsPerTask(study));
        List<Row> rows = new ArrayList<>();
        boolean repeatable = true;
        for (int index = first; index < end && !monitor.isCancelled(); index++) {
            PointEvaluation point = new PointEvaluation(study, index, workers, quiet);
            boolean cutShort = study.with() != Study.With.EXACT && monitor.isCancelled();
            if (!cutShort) {
                rows.add(point.row());
                repeatable &= point.isRepeatable();
            }
        }
        return new Part(rows, repeatable && rows.size() == end - first);
    }
}
