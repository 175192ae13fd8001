/**
 * What a queue is: immutable, validated descriptions, the names of metrics, and traces of customers. Nothing here
 * samples or solves, so the simulator and the solvers can both depend on it and still check each other.
 */
@NullMarked
package dev.lindley.model;

import org.jspecify.annotations.NullMarked;
