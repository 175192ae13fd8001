/** Markov-chain and phase-type numerics, written once for every solver. */
@NullMarked
package dev.lindley.analytic.markov;

import org.jspecify.annotations.NullMarked;
