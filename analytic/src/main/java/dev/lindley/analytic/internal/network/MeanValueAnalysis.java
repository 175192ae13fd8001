package dev.lindley.analytic.internal.network;

import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.solution.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Closed product-form networks (Reiser and Lavenberg, "Mean-Value Analysis of Closed Multichain Queuing Networks"): an
 * arrival sees the network as it would be without that customer.
 *
 * <p>A station with c servers needs the probabilities of fewer than c − 1 present. The textbook finds that of none as 1
 * minus the rest, which loses all digits as the population grows. Here it is a ratio of normalising constants, G without
 * the station over G, so nothing is ever subtracted.
 */
final class MeanValueAnalysis {
    private final Flows flows;
    private final Lattice lattice;
    private final int stations;
    /** By station, then class. */
    private final double[][] demands;

    private MeanValueAnalysis(Flows flows, Lattice lattice) {
        this.flows = flows;
        this.lattice = lattice;
        stations = flows.stations.size();
        demands = IntStream.range(0, stations)
                .mapToObj(i -> IntStream.range(0, flows.classes())
                        .mapToDouble(r -> flows.visits[r][i] * flows.service[r][i])
                        .toArray())
                .toArray(double[][]::new);
    }

    static Optional<Solution> solve(Flows flows) {
        int[] populations = flows.network.classNames().stream()
                .mapToInt(name -> flows.network.population().getOrDefault(name, 0))
                .toArray();
        boolean productForm = IntStream.range(0, flows.stations.size())
                .allMatch(
                        i -> flows.hasProductForm(i, Arrays.stream(populations).sum()));
        return productForm
                ? Optional.of(new MeanValueAnalysis(flows, new Lattice(populations)).solution())
                : Optional.empty();
    }

    private int servers(int i) {
        return flows.stations.get(i).servers();
    }

    private boolean isDelay(int i) {
        return servers(i) >= lattice.total;
    }

    private Solution solution() {
        List<Integer> queues =
                IntStream.range(0, stations).filter(i -> !isDelay(i)).boxed().toList();
        Limits.states((double) lattice.size * (2 * stations + flows.classes()));
        Limits.operations(100.0
                * lattice.size
                * flows.classes()
                * queues.stream().mapToDouble(this::servers).sum()
                * Math.log(2.0 + queues.size()));
        double[][] spare = new double[stations][lattice.size];
        if (queues.stream().anyMatch(i -> servers(i) > 1)) {
            double[] think = IntStream.range(0, flows.classes())
                    .mapToDouble(r -> IntStream.range(0, stations)
                            .filter(this::isDelay)
                            .mapToDouble(i -> demands[i][r])
                            .sum())
                    .toArray();
            double[] delays = lattice.delay(think);
            findSpare(queues, delays, add(delays, queues), spare);
        }
        double[][] present = new double[stations][lattice.size];
        double[] throughputs = new double[flows.classes()];
        double[][] slowdown = new double[flows.classes()][stations];
        for (int point = 1; point < lattice.size; point++) {
            for (int r = 0; r < flows.classes(); r++) {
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
        Flows.Stay wait = (r, i) -> flows.stations.get(i).canWait() && slowdown[r][i] > 1 + 1e-10
                ? flows.service[r][i] * (slowdown[r][i] - 1)
                : 0;
        return flows.describe(
                        Solution.builder(flows.network, "mean value analysis"),
                        throughputs,
                        (r, i) -> flows.service[r][i] * slowdown[r][i],
                        wait)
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
