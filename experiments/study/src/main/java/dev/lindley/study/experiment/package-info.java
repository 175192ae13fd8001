/** Experiments over many models: sweeps, comparisons and optimisation. */
@NullMarked
package dev.lindley.study.experiment;

import org.jspecify.annotations.NullMarked;
