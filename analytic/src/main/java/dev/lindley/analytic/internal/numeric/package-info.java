/** Commons Math's roots and special functions, guarded so that they give a right value or a refusal. */
@NullMarked
package dev.lindley.analytic.internal.numeric;

import org.jspecify.annotations.NullMarked;
