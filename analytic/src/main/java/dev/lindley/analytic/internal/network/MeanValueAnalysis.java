package dev.lindley.analytic.internal.network;

import static dev.lindley.model.internal.Feature.CLOSED_NETWORK;

import dev.lindley.analytic.internal.check.Residual;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Closed product-form networks (Reiser and Lavenberg, "Mean-Value Analysis of Closed Multichain Queuing Networks"): an
 * arrival sees the network as it would be without that customer.
 *
 * <p>A station with c servers needs the probabilities of fewer than c − 1 present. The textbook finds that of none as 1
 * minus the rest, which loses all digits as the population grows. Here it is a ratio of normalising constants, G without
 * the station over G, so nothing is ever subtracted.
 */
public final class MeanValueAnalysis {
    public static final Procedure<Network> PROCEDURE =
            ProductForm.coverage(CLOSED_NETWORK).solvedBy(network -> new MeanValueAnalysis(network).solution());

    /** Up to this many terms, the constants are worth computing for the check alone. */
    private static final double QUICK_CONVOLUTION = 2e6;

    private final Visits visits;
    private final Lattice lattice;
    private final int stations;
    /** By class, its whole demand in one cycle. It is that class's unit of time here, so the model's has no effect. */
    private final double[] units;
    /** By station, then class. */
    private final double[][] demands;

    /**
     * The means at the full population.
     *
     * @param slowdown by class and station, the stay over the service time
     */
    private record Means(List<Double> throughputs, List<double[]> slowdown) {}

    private MeanValueAnalysis(Network network) {
        visits = new Visits(network);
        lattice = new Lattice(network.classNames().stream()
                .mapToInt(name -> network.population().getOrDefault(name, 0))
                .toArray());
        stations = visits.stations();
        units = IntStream.range(0, visits.classes())
                .mapToDouble(r -> IntStream.range(0, stations)
                        .mapToDouble(i -> visits.demand(r, i))
                        .sum())
                .toArray();
        demands = IntStream.range(0, stations)
                .mapToObj(i -> IntStream.range(0, visits.classes())
                        .mapToDouble(r -> visits.demand(r, i) / units[r])
                        .toArray())
                .toArray(double[][]::new);
    }

    private int servers(int i) {
        return visits.station(i).servers();
    }

    private boolean isDelay(int i) {
        return servers(i) >= lattice.total;
    }

    private Solution solution() {
        List<Integer> queues =
                IntStream.range(0, stations).filter(i -> !isDelay(i)).boxed().toList();
        double terms = (double) lattice.size
                * visits.classes()
                * queues.stream().mapToDouble(this::servers).sum();
        Limits.states((double) lattice.size * (2 * stations + visits.classes()));
        Limits.operations(100 * terms * Math.log(2.0 + queues.size()));
        double[][] spare = new double[stations][lattice.size];
        if (terms > QUICK_CONVOLUTION && queues.stream().allMatch(i -> servers(i) == 1)) {
            return describe(recurse(spare));
        }
        double[] delays = delayConstants();
        double[] constants = add(delays, queues);
        findSpare(queues, delays, constants, spare);
        Means means = recurse(spare);
        requireAgreement(means, constants);
        return describe(means);
    }

    private double[] delayConstants() {
        return lattice.delay(IntStream.range(0, visits.classes())
                .mapToDouble(r -> IntStream.range(0, stations)
                        .filter(this::isDelay)
                        .mapToDouble(i -> demands[i][r])
                        .sum())
                .toArray());
    }

    private Means recurse(double[][] spare) {
        double[][] present = new double[stations][lattice.size];
        double[] throughputs = new double[visits.classes()];
        double[][] slowdown = new double[visits.classes()][stations];
        for (int point = 1; point < lattice.size; point++) {
            for (int r = 0; r < throughputs.length; r++) {
                if (lattice.count(point, r) == 0) {
                    continue;
                }
                int seen = lattice.without(point, r);
                double cycle = 0;
                for (int i = 0; i < stations; i++) {
                    slowdown[r][i] = isDelay(i) ? 1 : (1 + present[i][seen] + spare[i][seen]) / servers(i);
                    cycle += demands[i][r] * slowdown[r][i];
                }
                throughputs[r] = lattice.count(point, r) / cycle;
                for (int i = 0; i < stations; i++) {
                    present[i][point] += throughputs[r] * demands[i][r] * slowdown[r][i];
                }
            }
        }
        return new Means(Arrays.stream(throughputs).boxed().toList(), List.of(slowdown));
    }

    /** The recursion's populations sum up whatever its errors, but its throughputs must also be G(N − 1) / G(N) (Buzen). */
    private void requireAgreement(Means means, double[] constants) {
        int full = lattice.size - 1;
        for (int r = 0; r < visits.classes(); r++) {
            Residual.requireSmall(
                    "the throughput by convolution",
                    means.throughputs().get(r),
                    Math.exp(constants[lattice.without(full, r)] - constants[full]));
        }
    }

    private Solution describe(Means means) {
        NetworkMetrics.VisitTimes times = new NetworkMetrics.VisitTimes() {
            @Override
            public double stay(int r, int i) {
                return visits.meanService(r, i) * means.slowdown().get(r)[i];
            }

            /** An excess as small as rounding is none. */
            @Override
            public double waiting(int r, int i) {
                double excess = means.slowdown().get(r)[i] - 1;
                return visits.station(i).canWait() && excess > 1e-10 ? visits.meanService(r, i) * excess : 0;
            }
        };
        Solution.Builder solution = Solution.builder(visits.network(), "mean value analysis");
        return NetworkMetrics.add(solution, visits, r -> means.throughputs().get(r) / units[r], times)
                .build();
    }

    /** Halves the stations again and again, so that each meets the constants of all the others in O(M log M) convolutions. */
    private void findSpare(List<Integer> queues, double[] others, double[] all, double[][] spare) {
        if (queues.stream().noneMatch(i -> servers(i) > 1)) {
            return;
        }
        if (queues.size() == 1) {
            spare[queues.get(0)] = spareServers(queues.get(0), others, all);
            return;
        }
        List<Integer> left = queues.subList(0, queues.size() / 2);
        List<Integer> right = queues.subList(queues.size() / 2, queues.size());
        findSpare(left, add(others, right), all, spare);
        findSpare(right, add(others, left), all, spare);
    }

    /** Σ (c − 1 − j) P(j present) over j &lt; c − 1, at every population. */
    private double[] spareServers(int i, double[] others, double[] all) {
        double[] spare = new double[lattice.size];
        double[] term = others;
        for (int j = 0; j < servers(i) - 1; j++) {
            for (int point = 0; point < lattice.size; point++) {
                spare[point] += (servers(i) - 1 - j) * Math.exp(term[point] - all[point]);
            }
            term = lattice.oneMore(term, demands[i], j + 1);
        }
        return spare;
    }

    private double[] add(double[] constants, List<Integer> queues) {
        for (int i : queues) {
            constants = lattice.with(constants, demands[i], servers(i));
        }
        return constants;
    }
}
