/** Groups of trunks with no room to wait, and Erlang's formula for them. */
@NullMarked
package dev.lindley.analytic.internal.loss;

import org.jspecify.annotations.NullMarked;
