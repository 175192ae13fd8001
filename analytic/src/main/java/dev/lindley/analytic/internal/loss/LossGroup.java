package dev.lindley.analytic.internal.loss;

import static dev.lindley.model.internal.Feature.CAPACITY;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.coverage.Condition;
import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;

/** Trunks with no room to wait. */
public final class LossGroup {
    /** Erlang's recursion takes a step for each trunk, and a search for an equivalent group takes many recursions. */
    private static final int MOST_TRUNKS = 1_000_000;

    /** G/G/S/S. */
    public static final Coverage<Station> ANY = Coverage.ofStations()
            .requiring(CAPACITY)
            .handling(SEVERAL_SERVERS)
            .given(Condition.needs(
                    "a capacity equal to the number of servers", station -> station.capacity() == station.servers()))
            .given(Condition.needs(
                    "at most " + Text.count(MOST_TRUNKS) + " servers", station -> station.servers() <= MOST_TRUNKS));

    /** M/G/S/S. */
    public static final Coverage<Station> POISSON = ANY.given(LawFamily.EXPONENTIAL.gaps());

    /** M/PH/S/S. */
    public static final Coverage<Station> POISSON_PHASE_TYPE = POISSON.given(LawFamily.PHASE_TYPE.service());

    private LossGroup() {}

    /** The erlangs offered to a group with Poisson arrivals. */
    public static double load(Station group) {
        return group.arrivals().poissonRate().orElseThrow() * group.service().mean();
    }
}
