package dev.lindley.study.fit;

import dev.lindley.model.Law;

/**
 * A law fitted to gaps or services.
 *
 * @param pValue of the Anderson-Darling statistic, by a parametric bootstrap; NaN where it was not tested
 */
public record Candidate(String name, Law law, double aic, double andersonDarling, double pValue) {}
