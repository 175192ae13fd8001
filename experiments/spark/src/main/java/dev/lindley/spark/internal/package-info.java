/** How the command line starts Spark. */
@NullMarked
package dev.lindley.spark.internal;

import org.jspecify.annotations.NullMarked;
