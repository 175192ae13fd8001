/** Stations whose laws are all of phase type, as quasi-birth-death processes. */
@NullMarked
package dev.lindley.analytic.internal.phasetype;

import org.jspecify.annotations.NullMarked;
