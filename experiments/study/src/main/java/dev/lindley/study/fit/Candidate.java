package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.LawFit;
import dev.lindley.model.Law;
import java.util.Locale;

/**
 * A law fitted to gaps or services.
 *
 * @param pValue of the Anderson-Darling statistic, by a parametric bootstrap; NaN where it was not tested
 */
public record Candidate(String name, Law law, double aic, double andersonDarling, double pValue) {
    static String nameOf(LawFit family) {
        return family.name().toLowerCase(Locale.ROOT);
    }

    /** Not for the candidate of constant data, which has none. */
    LawFit family() {
        return LawFit.valueOf(name.toUpperCase(Locale.ROOT));
    }

    boolean isOf(LawFit family) {
        return name.equals(nameOf(family));
    }
}
