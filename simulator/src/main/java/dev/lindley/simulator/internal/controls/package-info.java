/** Martingale control variates: sums with expectation zero that are made of a run's own draws, and use no queueing formula. */
@NullMarked
package dev.lindley.simulator.internal.controls;

import org.jspecify.annotations.NullMarked;
