package dev.lindley.study.log;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The time from one column of instants to another in a table's first rows, to be held against columns of durations. */
final class Spans {
    private final double[] lengths;

    Spans(TableHead table, int from, int to) {
        double[] earlier = table.amounts(from);
        double[] later = table.amounts(to);
        lengths = IntStream.range(0, later.length)
                .mapToDouble(i -> later[i] - earlier[i])
                .toArray();
    }

    double[] lengths() {
        return lengths.clone();
    }

    /** How far the sums of some durations are from being these in another unit: the mean distance of the ratio's logarithm from its median. */
    double disproportion(double[]... durations) {
        double[] logs = IntStream.range(0, lengths.length)
                .mapToDouble(i -> Math.log(lengths[i]
                        / Stream.of(durations).mapToDouble(column -> column[i]).sum()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return Arrays.stream(logs)
                .map(log -> Math.abs(log - logs[logs.length / 2]))
                .average()
                .orElse(Double.NaN);
    }
}
