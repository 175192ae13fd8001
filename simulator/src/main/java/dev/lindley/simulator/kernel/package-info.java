/** The clock and the list of future events. */
@NullMarked
package dev.lindley.simulator.kernel;

import org.jspecify.annotations.NullMarked;
