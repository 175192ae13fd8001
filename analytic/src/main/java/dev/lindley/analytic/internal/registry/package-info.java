/** The list of built-in methods, and the choice among them. */
@NullMarked
package dev.lindley.analytic.internal.registry;

import org.jspecify.annotations.NullMarked;
