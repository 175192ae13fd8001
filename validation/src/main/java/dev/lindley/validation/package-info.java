/** Verdicts with known error rates: {@code Check} for claims, {@code BiasStudy} for estimators, and assertions on both. */
@NullMarked
package dev.lindley.validation;

import org.jspecify.annotations.NullMarked;
