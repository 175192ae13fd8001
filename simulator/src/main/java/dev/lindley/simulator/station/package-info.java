/** The parts of a station (source, waiting line, servers, speed control, observers), and the models made from them. */
@NullMarked
package dev.lindley.simulator.station;

import org.jspecify.annotations.NullMarked;
