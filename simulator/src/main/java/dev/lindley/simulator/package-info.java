/** Runs experiments on a model: start at {@code Simulation}. No queueing formula enters this module. */
@NullMarked
package dev.lindley.simulator;

import org.jspecify.annotations.NullMarked;
