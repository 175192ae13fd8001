/** Moves customers between the stations of a network. */
@NullMarked
package dev.lindley.simulator.internal.routing;

import org.jspecify.annotations.NullMarked;
