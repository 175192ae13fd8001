/** Infinitely many servers with Markov renewal arrivals and hyperexponential service (Machihara). */
@NullMarked
package dev.lindley.analytic.internal.infinite;

import org.jspecify.annotations.NullMarked;
