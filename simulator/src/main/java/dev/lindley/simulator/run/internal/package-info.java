/** The side of a replication that the output analysis drives, and that models do not see. */
@NullMarked
package dev.lindley.simulator.run.internal;

import org.jspecify.annotations.NullMarked;
