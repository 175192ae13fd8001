package dev.lindley.simulator;

import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.Needs;
import java.io.Serializable;
import java.util.List;

/**
 * What all the replications of an experiment share.
 *
 * @param overloaded whether a line is known to grow without bound, which only a run to a horizon allows
 */
record Setup(Subject subject, Streams streams, List<Metric> metrics, Needs needs, Warmup warmup, boolean overloaded)
        implements Serializable {}
