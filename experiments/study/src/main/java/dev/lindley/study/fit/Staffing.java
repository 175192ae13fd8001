package dev.lindley.study.fit;

import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Text;
import dev.lindley.study.log.Particulars;
import dev.lindley.study.log.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The number of servers that a log shows: by their names if it has them, and otherwise by the services that overlap. */
final class Staffing {
    /** A server who serves nobody for this long has gone off duty. */
    private static final double SECONDS_BETWEEN_SHIFTS = 4 * 3600;

    /** The staff is not steady if the mean on duty is below this share of the most. */
    private static final double STEADY = 0.75;

    private static final Pattern NOBODY =
            Pattern.compile("(?i)no[ _-]?(server|agent|one|body)|false|unassigned|unknown");

    private static final int MOST_FOR_SERVERS = 1_000_000;

    private record Duty(double begins, double ends) {}

    private Staffing() {}

    /**
     * Empty if the log does not tell.
     *
     * @param wayOut ends the note that says how the number was found
     */
    static OptionalInt servers(TraceSamples samples, Remarks remarks, String wayOut) {
        OptionalInt overlapping = mostInService(samples);
        Optional<Fitted.Staff> named = staff(samples);
        if (named.isEmpty() || named.get().mostOnDuty() < overlapping.orElse(0)) {
            overlapping.ifPresent(count -> remarks.note("the log shows up to " + count + " in service at once"
                    + named.map(staff -> ", though it names only " + staff.mostOnDuty() + " on duty")
                            .orElse("")
                    + ", which was taken as the number of servers" + wayOut));
            return overlapping;
        }
        Fitted.Staff staff = named.get();
        remarks.note("of the " + staff.named() + " servers whom the log names, up to " + staff.mostOnDuty()
                + " were on duty at once, which was taken as their number" + wayOut);
        if (staff.meanOnDuty() < STEADY * staff.mostOnDuty()) {
            remarks.note("the staff varies: an arrival finds " + Text.number(staff.meanOnDuty(), 3)
                    + " on duty on average, so the full number understates the waits");
        }
        return OptionalInt.of(staff.mostOnDuty());
    }

    /** Empty if the log names no server. A server is on duty from the first service of a shift to the last. */
    static Optional<Fitted.Staff> staff(TraceSamples samples) {
        Set<String> names = new HashSet<>();
        int most = 0;
        double found = 0;
        for (int k = 0; samples.hasServers() && k < samples.traces().size(); k++) {
            Trace trace = samples.traces().get(k);
            List<Duty> duties =
                    duties(trace, samples.particulars().get(k), samples.inUnit(SECONDS_BETWEEN_SHIFTS), names);
            double[] begins = duties.stream().mapToDouble(Duty::begins).sorted().toArray();
            double[] ends = duties.stream().mapToDouble(Duty::ends).sorted().toArray();
            most = Math.max(most, mostAtOnce(begins, ends));
            found += foundByArrivals(trace, begins, ends);
        }
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Fitted.Staff(names.size(), Math.max(1, most), found / (double) samples.size()));
    }

    private static List<Duty> duties(Trace trace, Particulars particulars, double longestIdle, Set<String> names) {
        List<Duty> duties = new ArrayList<>();
        Map<String, Duty> current = new HashMap<>();
        for (int i = 0; i < trace.size(); i++) {
            String name = particulars.server(i);
            if (name.isEmpty() || !trace.outcome(i).isAdmitted() || trace.outcome(i) == Outcome.ABANDONED) {
                continue;
            }
            double start = Double.isNaN(trace.start(i)) ? trace.arrival(i) : trace.start(i);
            double end = Math.min(trace.end(i), trace.until());
            Duty duty = current.get(name);
            if (duty != null && start - duty.ends() <= longestIdle) {
                current.put(name, new Duty(Math.min(duty.begins(), start), Math.max(duty.ends(), end)));
            } else if (!NOBODY.matcher(name).matches()) {
                Optional.ofNullable(current.put(name, new Duty(start, end))).ifPresent(duties::add);
            }
        }
        names.addAll(current.keySet());
        duties.addAll(current.values());
        return duties;
    }

    /** One who takes over at the instant that another leaves is no second server. */
    private static int mostAtOnce(double[] begins, double[] ends) {
        int most = 0;
        for (int i = 0, gone = 0; i < begins.length; i++) {
            while (gone < i && ends[gone] <= begins[i]) {
                gone++;
            }
            most = Math.max(most, i + 1 - gone);
        }
        return most;
    }

    /** The number on duty at each arrival, summed. */
    private static double foundByArrivals(Trace trace, double[] begins, double[] ends) {
        double sum = 0;
        for (int i = 0, come = 0, gone = 0; i < trace.size(); i++) {
            while (come < begins.length && begins[come] <= trace.arrival(i)) {
                come++;
            }
            while (gone < come && ends[gone] < trace.arrival(i)) {
                gone++;
            }
            sum += come - gone;
        }
        return sum;
    }

    /**
     * The most in service at once, if the log tells when services ran. A number that is reached only fleetingly, as when two
     * clocks disagree, is left out.
     */
    static OptionalInt mostInService(TraceSamples samples) {
        if (!samples.knows(Role.SERVICE) || !samples.knows(Role.END)) {
            return OptionalInt.empty();
        }
        List<Double> timeAtLeast = new ArrayList<>();
        samples.traces().forEach(trace -> addTimesInService(trace, timeAtLeast));
        int servers = timeAtLeast.size();
        while (servers > 1 && timeAtLeast.get(servers - 1) < 0.01 * timeAtLeast.get(servers - 2)) {
            servers--;
        }
        return OptionalInt.of(Math.max(1, servers));
    }

    /** Adds to entry k, for each start that finds k others in service, the time until the next end. */
    private static void addTimesInService(Trace trace, List<Double> timeAtLeast) {
        int[] served = IntStream.range(0, Math.min(trace.size(), MOST_FOR_SERVERS))
                .filter(i -> trace.start(i) < trace.end(i))
                .toArray();
        double[] starts =
                Arrays.stream(served).mapToDouble(trace::start).sorted().toArray();
        double[] ends = Arrays.stream(served)
                .mapToDouble(i -> Math.min(trace.end(i), trace.until()))
                .sorted()
                .toArray();
        for (int i = 0, left = 0; i < starts.length; i++) {
            while (left < i && ends[left] <= starts[i]) {
                left++;
            }
            int others = i - left;
            while (timeAtLeast.size() <= others) {
                timeAtLeast.add(0.0);
            }
            timeAtLeast.set(others, timeAtLeast.get(others) + ends[left] - starts[i]);
        }
    }
}
