/** The parts of a station at work: its sources, waiting line, servers and speed control. They measure nothing. */
@NullMarked
package dev.lindley.simulator.internal.parts;

import org.jspecify.annotations.NullMarked;
