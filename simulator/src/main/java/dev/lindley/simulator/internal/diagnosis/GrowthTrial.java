package dev.lindley.simulator.internal.diagnosis;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static java.util.Objects.requireNonNull;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.internal.assembly.Engines;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds an overload that no description shows: one behind an overflow or a loss, or under impatient customers who are
 * served first.
 *
 * <p>Four runs double in length, and give an interval for each doubtful line's growth. The model is unstable once a line
 * surely grows and nothing is left that could stop it. It passes once each line surely keeps up. The runs have a seed of
 * their own, so the finding belongs to the model and not to an experiment.
 */
public final class GrowthTrial {
    private static final int RUNS = 4;
    private static final int STRETCHES = 8;
    private static final long SEED = 0x57AB1E;

    /** The customers offered to a run at first, and the most that are. */
    private static final long SHORTEST = 1 << 12;

    private static final long LONGEST = 1 << 22;
    /** The longest wait, in customers, for a slow or roomy part of the model to fill before it may pass. */
    private static final long LONGEST_FILLING = 1 << 18;
    /** The most customers present in a run that is doubled once more, which keeps the test within a small heap. */
    private static final double CROWD = 150_000;

    /** In standard errors. A line at a load of exactly 1 wanders this far less than once in 10,000 looks. */
    private static final double SURELY = 8;

    private static final double PROBABLY = 3;
    /** An overload below this share is left to the pilot runs. */
    private static final double NEGLIGIBLE = 0.005;

    /** The features whose effect on the load is reasoned about here. Any other, such as an overflow, needs a trial. */
    private static final Set<Feature> UNDERSTOOD = EnumSet.of(
            Feature.OPEN_NETWORK,
            Feature.CLOSED_NETWORK,
            Feature.SEVERAL_SERVERS,
            Feature.INFINITE_SERVERS,
            Feature.CAPACITY,
            Feature.POPULATION,
            Feature.CLASSES,
            Feature.BATCHES,
            Feature.PATIENCE,
            Feature.BALKING,
            Feature.CONTROL,
            Feature.LCFS,
            Feature.RANDOM_ORDER,
            Feature.PRIORITY,
            Feature.PREEMPTION,
            Feature.PROCESSOR_SHARING,
            Feature.OWN_DISCIPLINE,
            Feature.MARKOVIAN_ARRIVALS,
            Feature.MARKOV_RENEWAL_ARRIVALS);

    private final List<Line> lines;
    private final List<Line> doubtful;
    /** The lines, and those of the primary groups, which no run observes. */
    private final List<Line> withPrimaries;

    private final double offeredRate;
    private final Monitor monitor;
    private final List<Engine> engines;
    /** By run, then stretch. */
    private final List<List<Summary>> stretches = new ArrayList<>();

    private long length = SHORTEST;

    private GrowthTrial(Model model, List<Line> lines, List<Line> doubtful, Monitor monitor) {
        this.lines = lines;
        this.doubtful = doubtful;
        this.monitor = monitor;
        withPrimaries = Stream.concat(lines.stream(), Line.primaries(lines)).toList();
        offeredRate =
                withPrimaries.stream().mapToDouble(GrowthTrial::offeredRate).sum();
        Needs needs = Needs.of(
                lines.stream()
                        .flatMap(line -> Stream.of(
                                line.metric(Metric.L), line.metric(Metric.THROUGHPUT), Metric.L.in(line.place())))
                        .toList(),
                1);
        engines = IntStream.range(0, RUNS)
                .mapToObj(run ->
                        Engines.of(model, name -> Generator.XOSHIRO.stream(SEED, run, name), needs, monitor, null))
                .toList();
        engines.forEach(engine -> stretches.add(new ArrayList<>()));
    }

    /** It simulates nothing where the description settles the matter. */
    public static Stability of(Model model, Monitor monitor) {
        Optional<String> described = model.instability();
        if (described.isPresent()) {
            return new Stability.Unstable(described.get());
        }
        List<Line> lines = Line.of(model);
        List<Line> doubtful = lines.stream().filter(Line::isUnbounded).toList();
        if (doubtful.isEmpty() || !hidesItsLoad(model, lines)) {
            return Stability.Open.BY_DESCRIPTION;
        }
        try {
            return new GrowthTrial(model, lines, doubtful, monitor).decide();
        } catch (NoAnswerException refusal) {
            // A limit that these runs meet may be one that the experiment itself stays within.
            if (refusal.kind() != PAST_LIMIT) {
                throw refusal;
            }
            return Stability.Open.UNDECIDED;
        }
    }

    private static boolean hidesItsLoad(Model model, List<Line> lines) {
        if (!UNDERSTOOD.containsAll(Features.of(model))) {
            return true;
        }

        if (model instanceof Network network) {
            boolean loses = !network.stations().stream().allMatch(Station::isLossless);
            // Classes that hold each other up at different stations can be unstable at loads below 1 (Rybko and
            // Stolyar).
            return !network.isClosed() && (loses || network.classNames().size() > 1);
        }
        return lines.size() > 1
                && lines.stream().anyMatch(line -> !line.customers().isPatient() && !line.shedsImpatient());
    }

    private static double offeredRate(Line line) {
        int population = line.station().population();
        return line.customers().offeredRate().orElse(0) * (population == Station.UNLIMITED ? 1 : population);
    }

    private Stability decide() {
        while (true) {
            Map<Line, Course> courses = extend();
            boolean crowded =
                    courses.values().stream().mapToDouble(Course::last).sum() > CROWD;
            Optional<Stability> overload = doubtful.stream()
                    .filter(line -> growsForEver(List.of(line), courses, crowded))
                    .findFirst()
                    .map(line -> unstable(line.name(), requireNonNull(courses.get(line))))
                    .or(() -> growthOfTheWhole(courses, crowded));
            if (overload.isPresent()) {
                return overload.get();
            }
            if (hasFilled()
                    && doubtful.stream().map(courses::get).allMatch(course -> course.keepsUp(NEGLIGIBLE, PROBABLY))) {
                return Stability.Open.BY_TRIAL;
            }
            double services = STRETCHES
                    * courses.values().stream().mapToDouble(Course::served).sum();
            if (crowded || Math.max((double) length, services) >= LONGEST) {
                return Stability.Open.UNDECIDED;
            }
            length *= 2;
            stretches.replaceAll(Summary::inPairs);
        }
    }

    private Map<Line, Course> extend() {
        for (int run = 0; run < RUNS; run++) {
            List<Summary> done = stretches.get(run);
            while (done.size() < STRETCHES) {
                engines.get(run).advance(Long.MAX_VALUE, time() * (done.size() + 1) / STRETCHES);
                if (monitor.isCancelled()) {
                    throw new NoAnswerException(
                            INTERRUPTED,
                            "interrupted while the model's stability was being tested; nothing had been measured");
                }
                done.add(engines.get(run).flush());
            }
        }
        Map<Line, Course> courses = new LinkedHashMap<>();
        lines.forEach(line -> courses.put(line, new Course(List.of(line), stretches)));
        return courses;
    }

    private double time() {
        return (double) length / offeredRate;
    }

    /** Lines at different stations can fill and empty by turns while their sum grows. */
    private Optional<Stability> growthOfTheWhole(Map<Line, Course> courses, boolean crowded) {
        boolean interlocked = doubtful.stream().map(Line::place).distinct().count() > 1
                && doubtful.stream()
                                .map(line -> line.customers().name())
                                .distinct()
                                .count()
                        > 1;
        if (!interlocked || !growsForEver(doubtful, courses, crowded)) {
            return Optional.empty();
        }
        Line worst = Collections.max(
                doubtful,
                Comparator.comparingDouble(
                        line -> requireNonNull(courses.get(line)).growth()));
        return Optional.of(unstable(worst.name(), requireNonNull(courses.get(worst))));
    }

    private boolean growsForEver(List<Line> group, Map<Line, Course> courses, boolean crowded) {
        Course course = new Course(group, stretches);
        // At the last look, what is small beside this growth is not waited for.
        double slight = crowded ? course.growth() / 5 : 0;
        return course.rises(SURELY)
                && course.leastAtStation()
                        > group.stream().mapToDouble(Line::saturation).sum()
                && group.stream().noneMatch(line -> mayShedEnough(line, courses))
                && lines.stream()
                        .noneMatch(other -> isStillSettling(other, requireNonNull(courses.get(other)), slight)
                                && !group.contains(other))
                && Supply.of(withPrimaries, group).stream()
                        .allMatch(supply -> supply.isTypicalOver(time(), length, course.shortfall() / 10));
    }

    /** A line on its way to a limit or a threshold may change what the others are offered when it gets there. */
    private static boolean isStillSettling(Line line, Course course, double slight) {
        boolean saturated = line.isUnbounded() && course.leastAtStation() > line.saturation();
        return !saturated && course.moves(PROBABLY) && Math.abs(course.growth()) > slight;
    }

    /** Whether the work still done for impatient customers, who will leave as the wait grows, could make up the lag. */
    private boolean mayShedEnough(Line line, Map<Line, Course> courses) {
        double lag = 0;
        double spare = 0;
        for (Line other : lines) {
            if (other.place().equals(line.place())) {
                Course course = requireNonNull(courses.get(other));
                double work = other.customers().service().mean();
                lag += other.isUnbounded() ? course.growth() * work : 0;
                spare += other.isUnbounded() ? 0 : course.served() * work;
            }
        }
        return line.shedsImpatient() && spare > 0 && 2 * spare > lag;
    }

    /** An empty model overflows nothing and loses nobody, so at first every line keeps up. */
    private boolean hasFilled() {
        return length >= LONGEST_FILLING
                || withPrimaries.stream().allMatch(line -> (double) length >= 50 * customersToFill(line));
    }

    private double customersToFill(Line line) {
        CustomerClass customers = line.customers();
        double stay = Math.max(
                customers.service().mean(),
                customers.patience() == null ? 0 : customers.patience().mean());
        int room =
                line.station().room() == Station.UNLIMITED ? 0 : line.station().room();
        return Math.max(stay * offeredRate, Math.max(room, customers.batch().mean()));
    }

    private static Stability unstable(String line, Course course) {
        return new Stability.Unstable(line + " is unstable: its line grew steadily in trial runs, in which about "
                + Text.number(100 * course.shortfall(), 2) + "% of its customers were left unserved");
    }
}
