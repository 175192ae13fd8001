/** The fast engine for a plain first-come-first-served station, which needs no event list. */
@NullMarked
package dev.lindley.simulator.internal.recursion;

import org.jspecify.annotations.NullMarked;
