/** Tells from a description whether events can fall on one instant, so that only such models pay for it. */
@NullMarked
package dev.lindley.simulator.internal.ties;

import org.jspecify.annotations.NullMarked;
