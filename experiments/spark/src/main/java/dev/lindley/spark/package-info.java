/** Runs Lindley's tasks on Apache Spark. */
@NullMarked
package dev.lindley.spark;

import org.jspecify.annotations.NullMarked;
