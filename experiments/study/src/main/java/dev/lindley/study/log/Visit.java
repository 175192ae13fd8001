package dev.lindley.study.log;

/** One customer's stay. NaN marks a time that did not come, or that the log does not give. */
record Visit(double arrival, double start, double end, Fate fate) {}
