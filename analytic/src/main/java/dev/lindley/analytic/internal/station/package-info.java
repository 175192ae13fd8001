/** What the methods for one station share: the metrics that follow from others. */
@NullMarked
package dev.lindley.analytic.internal.station;

import org.jspecify.annotations.NullMarked;
