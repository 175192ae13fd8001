/** Chooses an engine for a model, and puts it together from the parts. */
@NullMarked
package dev.lindley.simulator.internal.assembly;

import org.jspecify.annotations.NullMarked;
