/** A station at work on customers who are given, not drawn. */
@NullMarked
package dev.lindley.simulator.internal.playback;

import org.jspecify.annotations.NullMarked;
