package dev.lindley.study.log;

import dev.lindley.model.Outcome;

/** One customer's stay. NaN marks a time that did not come, or that the log does not give. */
record Visit(double arrival, double start, double end, Outcome outcome) {}
