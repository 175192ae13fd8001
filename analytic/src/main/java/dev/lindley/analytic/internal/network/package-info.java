/** Open and closed networks: product form, mean value analysis and decomposition. */
@NullMarked
package dev.lindley.analytic.internal.network;

import org.jspecify.annotations.NullMarked;
