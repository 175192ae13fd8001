/** A whole station as a part of a scenario of your own. */
@NullMarked
package dev.lindley.simulator.station;

import org.jspecify.annotations.NullMarked;
