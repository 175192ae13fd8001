/** What a run drew from the laws that it knows: the record behind martingale controls, tests of the samplers and the guard against unseen tails. */
@NullMarked
package dev.lindley.simulator.internal.draws;

import org.jspecify.annotations.NullMarked;
