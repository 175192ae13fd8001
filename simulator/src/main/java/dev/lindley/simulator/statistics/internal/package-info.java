/** What replications hand in, and the estimates and intervals that are made from it. */
@NullMarked
package dev.lindley.simulator.statistics.internal;

import org.jspecify.annotations.NullMarked;
