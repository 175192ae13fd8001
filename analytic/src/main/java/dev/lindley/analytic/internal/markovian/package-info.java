/** Stations whose number present is a birth-death process. */
@NullMarked
package dev.lindley.analytic.internal.markovian;

import org.jspecify.annotations.NullMarked;
