package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.random.Sampler;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import umontreal.ssj.rng.RandomStream;

/**
 * Something that sets the pace at which customers reach a line, and whose long-run mean the description gives: the gaps
 * of an arrival process, or the services at a station that loses customers.
 */
record Supply(double mean, Function<RandomStream, Sampler> sampler) {
    private static final int TRIALS = 4;

    /** What feeds any of these lines from outside, and what lets customers through stations other than those of {@code fed}. */
    static List<Supply> of(List<Line> lines, List<Line> fed) {
        Stream<Supply> gaps = lines.stream()
                .flatMap(line -> Stream.ofNullable(line.customers().arrivals()))
                .distinct()
                .flatMap(process -> process.meanRate().stream()
                        .mapToObj(rate -> new Supply(1 / rate, stream -> Sampler.gaps(process, stream))));
        Stream<Supply> services = lines.stream()
                .filter(line -> !line.station().isLossless()
                        && fed.stream().map(Line::station).noneMatch(line.station()::equals))
                .map(line -> line.customers().service())
                .distinct()
                .map(law -> new Supply(law.mean(), stream -> Sampler.of(law, stream)));
        return Stream.concat(gaps, services).toList();
    }

    /**
     * Whether the draws of a run of this length typically have the long-run mean, to within a share of it and the noise
     * of a Poisson count. They do not while a slow phase has yet to change, or a heavy tail to show.
     */
    boolean isTypicalOver(double time, long mostDraws, double share) {
        long draws = (long) Math.max(1, Math.min((double) mostDraws, time / mean));
        double deviation = IntStream.range(0, TRIALS)
                .mapToDouble(trial -> Math.abs(meanOf(draws, trial) / mean - 1))
                .average()
                .orElseThrow();
        return deviation <= share + 2 / Math.sqrt((double) draws);
    }

    private double meanOf(long draws, int trial) {
        Sampler source = sampler.apply(Generator.XOSHIRO.stream(draws, trial, "supply"));
        return DoubleStream.generate(source::next).limit(draws).average().orElseThrow();
    }
}
