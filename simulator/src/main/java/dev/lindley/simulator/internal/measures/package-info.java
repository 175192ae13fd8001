/** The statistics of stations, classes, levels of control and networks. */
@NullMarked
package dev.lindley.simulator.internal.measures;

import org.jspecify.annotations.NullMarked;
