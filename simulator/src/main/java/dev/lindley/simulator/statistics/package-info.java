/** Output analysis: collectors of constant size, the mergeable summaries that they give, and intervals from those. */
@NullMarked
package dev.lindley.simulator.statistics;

import org.jspecify.annotations.NullMarked;
