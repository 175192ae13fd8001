package dev.lindley.study.experiment;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.input.ModelFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a study's points, and can resume from a folder of finished ones. */
public final class Sweep {
    /** Exact points are quick, so they are computed and stored this many at a time. */
    private static final int EXACT_POINTS_PER_TASK = 16;

    private static final int TASKS_PER_WAVE = 64;

    private Sweep() {}

    /** The rows in the grid's order. If the monitor cancels, they are those that were finished. */
    public static List<Row> run(Study study, Workers workers, Monitor monitor, @Nullable ResultFolder folder) {
        requireKnownFields(study);
        int size = study.with() == Study.With.EXACT ? EXACT_POINTS_PER_TASK : 1;
        int tasks = (study.grid().size() + size - 1) / size;
        Map<Integer, List<Row>> done = new TreeMap<>();
        for (int task = 0; folder != null && task < tasks; task++) {
            int index = task;
            folder.load(task).ifPresent(rows -> done.put(index, rows));
        }
        List<Integer> open = IntStream.range(0, tasks)
                .filter(task -> !done.containsKey(task))
                .boxed()
                .toList();
        monitor.begin("points", Math.min(study.grid().size(), (long) open.size() * size));
        // A local task stores its own rows at once; a cluster's are stored as each wave comes back.
        ResultFolder own = workers.isLocal() ? folder : null;
        int wave = workers.isLocal() ? Math.max(1, open.size()) : TASKS_PER_WAVE;
        Workers inner = tasks == 1 && workers.isLocal() ? workers : Workers.threads(1);
        for (int start = 0; start < open.size() && !monitor.isCancelled(); start += wave) {
            List<Integer> now = List.copyOf(open.subList(start, Math.min(open.size(), start + wave)));
            List<List<Row>> results = workers.map(
                    now.size(), (i, watcher) -> compute(study, now.get(i), size, inner, watcher, own), monitor);
            for (int i = 0; i < now.size(); i++) {
                if (folder != null && own == null && !results.get(i).isEmpty()) {
                    folder.store(now.get(i), results.get(i));
                }
                done.put(now.get(i), results.get(i));
            }
        }
        return done.values().stream().flatMap(List::stream).toList();
    }

    private static List<Row> compute(
            Study study, int task, int size, Workers workers, Monitor monitor, @Nullable ResultFolder folder) {
        Monitor quiet = new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
        List<Row> rows = IntStream.range(task * size, Math.min(study.grid().size(), (task + 1) * size))
                .takeWhile(i -> !monitor.isCancelled())
                .mapToObj(i -> study.evaluate(i, workers, quiet))
                .toList();
        if (monitor.isCancelled()) {
            return List.of();
        }
        if (folder != null) {
            folder.store(task, rows);
        }
        monitor.advance(rows.size());
        return rows;
    }

    /** A misspelt field or metric would spoil every point, so that is bad input and not a row to skip. */
    static void requireKnownFields(Study study) {
        BadInputException first = null;
        int size = study.grid().size();
        for (int k = 0; k < Math.min(size, 2000); k++) {
            ModelFile point = study.model().with(study.grid().point(size <= 2000 ? k : (int) (k * 1_000_003L % size)));
            try {
                Model model = point.model();
                study.metrics().forEach(name -> Metrics.resolve(model, name));
                return;
            } catch (BadInputException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null && (size <= 2000 || first.problem().contains("unknown key"))) {
            throw first;
        }
    }
}
