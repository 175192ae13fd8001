package dev.lindley.analytic.internal.infinite;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.analytic.internal.law.Quadrature;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.NoAnswerException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * The number busy in an MR/Hm/∞ queue, through its generating function. Inverting the binomial moments would cancel
 * catastrophically at a high load; values on the unit circle do not.
 *
 * <p>Let Bⱼ(t) be the generating function of those still there a time t after an arrival into state j, counting earlier
 * arrivals only. With h(t) = P(S &gt; t) and f = 1 + (z − 1)h, Bⱼ(t) = Σᵢ ∫ Bᵢ(t + x) f(t + x) dFᵢⱼ(x), and B(∞) = q. B is
 * analytic in t whatever the kernel, so collocation from the oldest ages down converges fast. Then G(z) = Σ Bⱼ(0) at
 * arrivals and, by Theorem 3.1, G*(z) = 1 + ν(z − 1) ∫ h Σ Bⱼ dt at an arbitrary time.
 */
final class GeneratingFunction {
    private static final int P = AgeMesh.POINTS;

    private record Link(int from, int to, double probability, List<double[]> weights) {}

    private record Value(Complex anyTime, Complex atArrivals) {}

    private final AgeMesh mesh;
    private final List<Link> links;
    private final List<Double> shares;
    private final double rate;
    private final double[] stillThere;
    private final double[] integral;

    private GeneratingFunction(MarkovRenewal process, PhaseLaw service, double refinement) {
        rate = process.meanRate().orElseThrow();
        shares = process.stateShares();
        mesh = new AgeMesh(service, rate, refinement);
        Limits.states(process.transitions().stream()
                        .map(MarkovRenewal.Transition::time)
                        .distinct()
                        .count()
                * Math.pow(mesh.size(), 2)
                / 4);
        stillThere = IntStream.range(0, mesh.size())
                .mapToDouble(node -> BusyServers.stillThere(service, mesh.age(node)))
                .toArray();
        integral = mesh.integral();
        List<String> states = process.states();
        Map<Law, List<double[]>> byLaw = new HashMap<>();
        links = process.transitions().stream()
                .map(t -> new Link(
                        states.indexOf(t.from()),
                        states.indexOf(t.to()),
                        t.probability(),
                        byLaw.computeIfAbsent(t.time(), law -> {
                            Quadrature rule = new Quadrature(law);
                            return IntStream.range(0, mesh.size())
                                    .parallel()
                                    .mapToObj(node -> mesh.shifted(node, rule))
                                    .toList();
                        })))
                .toList();
    }

    /** Halves the panels until that changes the function by less than 1e-11, where it varies fastest. */
    static GeneratingFunction of(MarkovRenewal process, PhaseLaw service) {
        GeneratingFunction coarse = new GeneratingFunction(process, service, 0.5);
        for (double refinement = 1; ; refinement *= 2) {
            GeneratingFunction fine = new GeneratingFunction(process, service, refinement);
            double change = 0;
            for (Complex z : List.of(
                    Complex.ZERO, new Complex(-1), Complex.I, new Complex(0, 0.3).exp(), new Complex(0, 0.05).exp())) {
                Value a = coarse.at(z);
                Value b = fine.at(z);
                change = Math.max(
                        change,
                        a.anyTime().subtract(b.anyTime()).abs()
                                + a.atArrivals().subtract(b.atArrivals()).abs());
            }
            if (change < 1e-11) {
                return fine;
            }
            coarse = fine;
        }
    }

    /** The first {@code counts} probabilities, by the discrete Fourier transform; any weight beyond them wraps around. */
    BusyServers solve(int counts) {
        if (counts == 1) {
            Value empty = at(Complex.ZERO);
            return new BusyServers(
                    new double[] {empty.anyTime().getReal()},
                    new double[] {empty.atArrivals().getReal()});
        }
        Limits.operations(counts
                * (2.0 * mesh.panels() * Math.pow(P * shares.size(), 3) + links.size() * Math.pow(mesh.size(), 2)));
        List<Value> values = IntStream.rangeClosed(0, counts / 2)
                .parallel()
                .mapToObj(k -> at(new Complex(0, 2 * Math.PI * k / counts).exp()))
                .toList();
        return new BusyServers(invert(values, Value::anyTime, counts), invert(values, Value::atArrivals, counts));
    }

    private static double[] invert(List<Value> values, Function<Value, Complex> part, int counts) {
        return IntStream.range(0, counts)
                .mapToDouble(n -> IntStream.range(0, values.size())
                                .mapToDouble(k -> {
                                    double angle = 2 * Math.PI * (double) ((long) k * n % counts) / counts;
                                    Complex g = part.apply(values.get(k));
                                    return (k == 0 || 2 * k == counts ? 1 : 2)
                                            * (g.getReal() * Math.cos(angle) + g.getImaginary() * Math.sin(angle));
                                })
                                .sum()
                        / counts)
                .toArray();
    }

    /** Solves for u = B − q, panel by panel, keeping y = u·f + q(z − 1)h for the panels still to come. */
    private Value at(Complex z) {
        Complex w = z.subtract(1);
        int states = shares.size();
        double[][] real = new double[states][mesh.size()];
        double[][] imaginary = new double[states][mesh.size()];
        Complex area = Complex.ZERO;
        Complex atArrivals = Complex.ONE;
        for (int first = mesh.size() - P; first >= 0; first -= P) {
            for (int i = 0; i < states * P; i++) {
                real[i / P][first + i % P] = shares.get(i / P) * w.getReal() * stillThere[first + i % P];
                imaginary[i / P][first + i % P] = shares.get(i / P) * w.getImaginary() * stillThere[first + i % P];
            }
            ZMatrixRMaj u = solvePanel(first, w, real, imaginary);
            for (int i = 0; i < states * P; i++) {
                int node = first + i % P;
                Complex value = new Complex(u.getReal(i, 0), u.getImag(i, 0));
                Complex y = value.multiply(w.multiply(stillThere[node]).add(1));
                real[i / P][node] += y.getReal();
                imaginary[i / P][node] += y.getImaginary();
                area = area.add(value.add(shares.get(i / P)).multiply(integral[node] * stillThere[node]));
                atArrivals = node == 0 ? atArrivals.add(value) : atArrivals;
            }
        }
        return new Value(area.multiply(w).multiply(rate).add(1), atArrivals);
    }

    private ZMatrixRMaj solvePanel(int first, Complex w, double[][] real, double[][] imaginary) {
        int size = shares.size() * P;
        ZMatrixRMaj system = CommonOps_ZDRM.identity(size);
        ZMatrixRMaj known = new ZMatrixRMaj(size, 1);
        for (Link link : links) {
            for (int a = 0; a < P; a++) {
                double[] weights = link.weights().get(first + a);
                int row = link.to() * P + a;
                known.data[2 * row] += link.probability() * dot(weights, real[link.from()], first);
                known.data[2 * row + 1] += link.probability() * dot(weights, imaginary[link.from()], first);
                for (int b = 0; b < P; b++) {
                    int entry = 2 * (row * size + link.from() * P + b);
                    system.data[entry] -= link.probability() * weights[b] * (1 + w.getReal() * stillThere[first + b]);
                    system.data[entry + 1] -=
                            link.probability() * weights[b] * w.getImaginary() * stillThere[first + b];
                }
            }
        }
        ZMatrixRMaj u = new ZMatrixRMaj(size, 1);
        // EJML divides by a zero pivot without reporting it.
        if (!CommonOps_ZDRM.solve(system, known, u) || !Arrays.stream(u.data).allMatch(Double::isFinite)) {
            throw new NoAnswerException(INACCURATE, "the equation of the generating function is singular");
        }
        return u;
    }

    private static double dot(double[] weights, double[] values, int offset) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * values[offset + i];
        }
        return sum;
    }
}
