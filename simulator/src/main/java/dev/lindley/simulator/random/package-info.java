/** Named random streams, and the samplers that turn them into variates. SSJ's {@code RandomStream} is the stream type. */
@NullMarked
package dev.lindley.simulator.random;

import org.jspecify.annotations.NullMarked;
