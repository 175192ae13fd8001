/** Writes the visits of a run on the event kernel, in order of arrival. */
@NullMarked
package dev.lindley.simulator.internal.trace;

import org.jspecify.annotations.NullMarked;
