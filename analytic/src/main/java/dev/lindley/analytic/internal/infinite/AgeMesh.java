package dev.lindley.analytic.internal.infinite;

import dev.lindley.analytic.internal.law.Quadrature;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.PhaseLaw;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Panels of ages, each with Chebyshev points for interpolating a smooth function. */
final class AgeMesh {
    static final int POINTS = 16;
    private static final double[] UNIT = IntStream.range(0, POINTS)
            .mapToDouble(i -> (1 - Math.cos(Math.PI * i / (POINTS - 1))) / 2)
            .toArray();

    private final double[] edges;

    /** Panels narrow enough that few customers of their ages remain, and that no service phase decays much within one. */
    AgeMesh(PhaseLaw service, double rate, double refinement) {
        double fastest = IntStream.range(0, service.phases())
                .mapToDouble(service::exitRate)
                .max()
                .orElseThrow();
        double oldest = BusyServers.oldest(service, rate);
        DoubleStream.Builder all = DoubleStream.builder().add(0);
        int count = 0;
        for (double age = 0; age < oldest; count++) {
            age += Math.min(2 / (rate * BusyServers.stillThere(service, age)), Math.max(1 / fastest, age / 3))
                    / refinement;
            all.add(age);
            Limits.states(Math.pow(POINTS * count, 2) / 2);
        }
        edges = all.build().toArray();
    }

    int panels() {
        return edges.length - 1;
    }

    int size() {
        return panels() * POINTS;
    }

    double age(int node) {
        int panel = node / POINTS;
        return node % POINTS == POINTS - 1
                ? edges[panel + 1]
                : edges[panel] + UNIT[node % POINTS] * (edges[panel + 1] - edges[panel]);
    }

    /** Weights w, from the node's own panel on, such that E[y(age + X)] = Σ w·y for a y that is zero beyond the mesh. */
    double[] shifted(int node, Quadrature law) {
        int own = node / POINTS;
        double age = age(node);
        double[] weights = new double[size() - own * POINTS];
        double[] scratch = new double[POINTS];
        for (int p = own; p < panels(); p++) {
            int panel = p;
            law.between(
                    edges[p] - age,
                    edges[p + 1] - age,
                    (x, weight) -> spread(panel, age + x, weight, weights, (panel - own) * POINTS, scratch));
        }
        int used = weights.length;
        while (used > POINTS && weights[used - 1] == 0) {
            used--;
        }
        return Arrays.copyOf(weights, used);
    }

    /** Weights for the integral over all ages. */
    double[] integral() {
        double[] weights = new double[size()];
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(POINTS);
        for (int p = 0; p < panels(); p++) {
            double half = (edges[p + 1] - edges[p]) / 2;
            for (int i = 0; i < POINTS; i++) {
                spread(
                        p,
                        edges[p] + half * (1 + rule.getPoint(i)),
                        half * rule.getWeight(i),
                        weights,
                        p * POINTS,
                        new double[POINTS]);
            }
        }
        return weights;
    }

    /** Adds the barycentric interpolation weights of one age. */
    private void spread(int panel, double age, double weight, double[] into, int offset, double[] terms) {
        double u = (age - edges[panel]) / (edges[panel + 1] - edges[panel]);
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            if (u == UNIT[i]) {
                into[offset + i] += weight;
                return;
            }
            terms[i] = (i == 0 || i == POINTS - 1 ? 0.5 : 1) * (1 - 2 * (i & 1)) / (u - UNIT[i]);
            sum += terms[i];
        }
        for (int i = 0; i < POINTS; i++) {
            into[offset + i] += weight / sum * terms[i];
        }
    }
}
