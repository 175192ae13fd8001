package dev.lindley.analytic.internal.law;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Cells that cover a density, on each of which a Gauss-Legendre rule of 16 points integrates it to rounding. */
final class Mesh {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
    /** The mesh lies between these multiples of the mean. Only a power tail gets as far as the second. */
    private static final double NEAREST = 0x1p-55;

    private static final double FURTHEST = 1e80;
    private static final int MOST_HALVINGS = 12;
    /** Beyond this, exp(−x) is zero in doubles. */
    private static final double UNDERFLOW = 750;
    /** Numbers below this are about to lose digits. */
    private static final double TINY = 1e-300;

    @SuppressWarnings("ArrayRecordComponent") // Private, on the hot path, and never compared.
    private record Cell(double from, double to, double[] points, double[] weights) {
        double mass() {
            return Arrays.stream(weights).sum();
        }
    }

    private final LawDistribution law;
    private final Moments moments;
    private final double start;
    private final double end;
    private final List<Cell> cells = new ArrayList<>();

    Mesh(LawDistribution law) {
        this.law = law;
        List<Double> breaks = law.breaks();
        moments = law.moments();
        double greatest = breaks.get(breaks.size() - 1);
        start = Math.max(breaks.get(0), NEAREST * moments.mean());
        end = Double.isFinite(greatest) ? greatest : endOfTail();
        double[] edges = edges(breaks);
        for (int i = 1; i < edges.length; i++) {
            refine(cell(edges[i - 1], edges[i]), 0);
        }
    }

    double start() {
        return start;
    }

    double end() {
        return end;
    }

    double mass() {
        return cells.stream().mapToDouble(Cell::mass).sum();
    }

    /** Visits the density on [from, to). */
    void between(double from, double to, Quadrature.Points visitor) {
        for (Cell whole : cells) {
            if (whole.to() > from && whole.from() < to) {
                Cell part = whole.from() >= from && whole.to() <= to
                        ? whole
                        : cell(Math.max(from, whole.from()), Math.min(to, whole.to()));
                for (int i = 0; i < part.points().length; i++) {
                    visitor.add(part.points()[i], part.weights()[i]);
                }
            }
        }
    }

    /**
     * E[exp(−sX)]. For a large s it comes from the least values, whose probability is too small for this mesh to keep, so it
     * has cells of its own: from the longest duration that counts, down to where they cease to add anything.
     */
    double transform(double s) {
        DoubleUnaryOperator integrand = x -> law.density(x) * Math.exp(-s * x);
        double least = law.breaks().get(0);
        double[] edges = edges(law.breaks());
        List<Cell> parts = new ArrayList<>();
        double rough = 0;
        double to = Math.min(end, UNDERFLOW / s);
        for (int i = edges.length - 1; to > Math.max(least, TINY); ) {
            while (i >= 0 && edges[i] >= to) {
                i--;
            }
            Cell part = cell(i >= 0 ? edges[i] : Math.max(least, to / 2), to, integrand);
            parts.add(part);
            rough += part.mass();
            to = part.from();
            if (s * to < 1 && to < start && part.mass() <= 1e-18 * rough) {
                break;
            }
        }
        double negligible = 1e-16 * rough + TINY;
        return parts.stream()
                .mapToDouble(part -> integral(part, integrand, negligible, 0))
                .sum();
    }

    private double integral(Cell whole, DoubleUnaryOperator integrand, double negligible, int halvings) {
        double middle = (whole.from() + whole.to()) / 2;
        Cell left = cell(whole.from(), middle, integrand);
        Cell right = cell(middle, whole.to(), integrand);
        double halves = left.mass() + right.mass();
        // Far from its mode a density is a large power of e, which multiplies its rounding.
        if (Math.abs(halves - whole.mass()) <= negligible + 100 * noise() * halves) {
            return halves;
        }
        if (halvings == MOST_HALVINGS) {
            throw tooRough(middle);
        }
        return integral(left, integrand, negligible, halvings + 1)
                + integral(right, integrand, negligible, halvings + 1);
    }

    /** Where the tail has ceased to add to the mean. */
    private double endOfTail() {
        double x = moments.mean();
        while (x < FURTHEST * moments.mean() && law.survival(x) * x > 1e-19 * moments.mean()) {
            x *= 1.5;
        }
        return x;
    }

    /** Octaves, the law's own breaks, and for a narrow law steps of one standard deviation around the mean. */
    private double[] edges(List<Double> breaks) {
        DoubleStream octaves = DoubleStream.iterate(start, x -> x < end, x -> 2 * x);
        DoubleStream near = moments.sd() < moments.mean() / 4
                ? IntStream.rangeClosed(-40, 40).mapToDouble(k -> moments.mean() + k * moments.sd())
                : DoubleStream.empty();
        return Stream.of(octaves, near, breaks.stream().mapToDouble(x -> x), DoubleStream.of(end))
                .flatMapToDouble(points -> points)
                .filter(x -> x >= start && x <= end)
                .sorted()
                .distinct()
                .toArray();
    }

    private void refine(Cell whole, int halvings) {
        double middle = (whole.from() + whole.to()) / 2;
        Cell left = cell(whole.from(), middle);
        Cell right = cell(middle, whole.to());

        if (Math.abs(left.mass() + right.mass() - whole.mass()) <= 1e-17 + noise() * whole.mass()) {
            if (whole.mass() * Math.max(1, whole.to() / moments.mean()) > 1e-24) {
                cells.add(whole);
            }
        } else if (halvings < MOST_HALVINGS) {
            refine(left, halvings + 1);
            refine(right, halvings + 1);
        } else {
            throw tooRough(middle);
        }
    }

    /** The rounding of a point shifts a narrow density by a share of its width, which no halving removes. */
    private double noise() {
        return Math.max(1e-13, 1e-14 * moments.mean() / moments.sd());
    }

    private static NoAnswerException tooRough(double near) {
        return new NoAnswerException(INACCURATE, "a law's density is too rough to integrate near " + Text.number(near));
    }

    private Cell cell(double from, double to) {
        return cell(from, to, law::density);
    }

    private static Cell cell(double from, double to, DoubleUnaryOperator integrand) {
        double half = (to - from) / 2;
        double[] points = new double[RULE.getNumberOfPoints()];
        double[] weights = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = from + half * (1 + RULE.getPoint(i));
            weights[i] = half * RULE.getWeight(i) * integrand.applyAsDouble(points[i]);
        }
        return new Cell(from, to, points, weights);
    }
}
