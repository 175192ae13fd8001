/** The parts of experiments that only Lindley itself uses. */
@NullMarked
package dev.lindley.study.experiment.internal;

import org.jspecify.annotations.NullMarked;
