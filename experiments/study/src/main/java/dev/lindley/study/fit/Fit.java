package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.log.Log;
import org.jspecify.annotations.Nullable;

/**
 * Fits a queue to a log.
 *
 * @param kendall the model's structure; G leaves a law to be chosen, and E without a number its stages
 * @param template or else a station whose structure is kept and whose rates are estimated
 * @param servers without either, the number of servers; 0 to take it from the log
 * @param bestLaws whether a chosen law is the best-ranked one, even if a simpler one is as good or none fits
 */
public record Fit(
        @Nullable Kendall kendall,
        @Nullable Station template,
        int servers,
        Approach approach,
        double confidence,
        boolean bestLaws,
        long seed) {

    /** Chooses the laws and the number of servers from the log. */
    public static Fit automatic() {
        return new Fit(null, null, 0, Approach.CONDITIONAL, 0.95, false, 1);
    }

    /** Fits the model with this Kendall notation. */
    public static Fit of(String notation, Approach approach) {
        return new Fit(
                Kendall.parse(notation)
                        .orElseThrow(() -> new BadInputException(
                                "'" + notation + "' is not Kendall's notation, such as M/M/2/10")),
                null,
                0,
                approach,
                0.95,
                false,
                1);
    }

    /** Throws {@link BadInputException} if two of the notation, the template and the servers contradict each other. */
    public Fitted to(Log log) {
        Require.fraction("confidence", confidence);
        Structure structure = Structure.of(kendall, template, servers);
        return log.counts().isEmpty() ? new Fitting(this, structure, log).result() : CountFitting.of(this, log);
    }
}
