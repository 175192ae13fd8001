/** Estimates from traces: start at {@code MaximumLikelihood} for a queue's rates, and at {@code LawFit} for its laws. */
@NullMarked
package dev.lindley.analytic.estimation;

import org.jspecify.annotations.NullMarked;
