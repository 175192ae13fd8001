package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.model.Interval;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.internal.output.SettingNames;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a log gave.
 *
 * @param observed its means by name, with intervals for their values in the long run
 * @param station the fitted model; empty if the log lacks what it takes
 * @param predicted the model's L, W and Wq, by name as in {@code observed}
 * @param gaps those of all the classes together, and likewise the {@code services}
 * @param warnings the signs that the model does not hold
 * @param predictedBy the name of the solver, or {@link #BY_SIMULATION}; empty if nothing is predicted
 * @param waits empty without a model, or if the log shows no waits
 * @param staff empty unless the log names its servers
 * @param classes none unless the log has a column of classes
 */
public record Fitted(
        Log log,
        Approach approach,
        double confidence,
        Map<String, Interval> observed,
        Estimates estimates,
        Optional<Station> station,
        Map<String, Interval> predicted,
        Ranking gaps,
        Ranking services,
        List<Period> profile,
        List<String> warnings,
        List<String> notes,
        String predictedBy,
        Optional<Waits> waits,
        Optional<Staff> staff,
        List<OfClass> classes) {
    public static final String BY_SIMULATION = "simulation";

    /** The candidate laws, best first, and the durations that they were fitted to. */
    public record Ranking(List<Candidate> candidates, Durations data) {}

    /** The arrivals in an hour of the day, or in a part of the log that begins at {@code start}. */
    public record Period(double start, boolean hourly, double arrivals, double time) {
        public double rate() {
            return arrivals / time;
        }
    }

    /**
     * The log's mean wait, beside those of logs that the model gives with the same length and
     * start, 96% of which lie between {@code low} and {@code high}.
     *
     * @param pValue two-sided; 0.01 is the least possible
     */
    public record Waits(double observed, double median, double low, double high, double pValue) {}

    /**
     * The servers whom the log names.
     *
     * @param meanOnDuty as the arrivals find them
     */
    public record Staff(int named, int mostOnDuty, double meanOnDuty) {}

    /** The candidate laws of one class. */
    public record OfClass(String name, Ranking gaps, Ranking services) {}

    /** A fit without classes, staff or a test of its waits. */
    public Fitted(
            Log log,
            Approach approach,
            double confidence,
            Map<String, Interval> observed,
            Estimates estimates,
            Optional<Station> station,
            Map<String, Interval> predicted,
            Ranking gaps,
            Ranking services,
            List<Period> profile,
            List<String> warnings,
            List<String> notes) {
        this(
                log,
                approach,
                confidence,
                observed,
                estimates,
                station,
                predicted,
                gaps,
                services,
                profile,
                warnings,
                notes,
                "",
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    /**
     * Saves the model with its unit of time, and with every warning as a comment.
     *
     * @throws NoAnswerException if the log gave no model
     */
    public void writeModel(Path file) {
        writeModel(file, SettingNames.FIELDS);
    }

    /** The same, with the warnings calling settings by these names. It names an internal type, so it is not API. */
    public void writeModel(Path file, SettingNames names) {
        Station model = station.orElseThrow(() -> new NoAnswerException(
                NoAnswerException.Kind.TOO_LITTLE_DATA,
                "no model can be written: "
                        + estimates.missing().values().stream().findFirst().orElse("the log holds too little")));
        List<String> comments = Stream.concat(log.warnings().stream(), warnings.stream())
                .map(warning -> "warning: " + names.in(warning))
                .toList();
        ModelFile.write(model, log.unit().map(Unit::label).orElse(""), comments, file);
    }
}
