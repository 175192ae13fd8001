/** One server with Poisson arrivals and any service law: M/G/1, with batches too. */
@NullMarked
package dev.lindley.analytic.internal.singleserver;

import org.jspecify.annotations.NullMarked;
