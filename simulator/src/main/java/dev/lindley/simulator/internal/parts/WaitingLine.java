package dev.lindley.simulator.internal.parts;

import dev.lindley.model.Discipline;
import dev.lindley.model.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** The customers who wait, in the order in which they will be served. Those who abandon are dropped lazily. */
final class WaitingLine {
    /** How many abandoned visits may linger beyond the number who wait. */
    private static final int SLACK = 1000;

    private final Collection<Visit> visits;
    private final Supplier<Visit> next;
    private final Discipline.@Nullable Ranked ranking;
    private int size;

    private WaitingLine(Collection<Visit> visits, Supplier<Visit> next, Discipline.@Nullable Ranked ranking) {
        this.visits = visits;
        this.next = next;
        this.ranking = ranking;
    }

    static WaitingLine firstComeFirst() {
        Deque<Visit> line = new ArrayDeque<>();
        return new WaitingLine(line, line::removeFirst, null);
    }

    static WaitingLine lastComeFirst() {
        Deque<Visit> line = new ArrayDeque<>();
        return new WaitingLine(line, line::removeLast, null);
    }

    static WaitingLine atRandom(RandomStream lottery) {
        List<Visit> crowd = new ArrayList<>();
        Supplier<Visit> draw = () -> {
            int last = crowd.size() - 1;
            Collections.swap(crowd, lottery.nextInt(0, last), last);
            return crowd.remove(last);
        };
        return new WaitingLine(crowd, draw, null);
    }

    /** The lowest rank first, and equal ranks in order of arrival. */
    static WaitingLine ranked(Discipline.Ranked ranking) {
        Queue<Visit> heap = new PriorityQueue<>(Visit::byRank);
        return new WaitingLine(heap, heap::remove, ranking);
    }

    int size() {
        return size;
    }

    void add(Visit visit) {
        if (ranking != null) {
            visit.rank = ranking.rank(visit);
        }
        visits.add(visit);
        size++;
    }

    Visit take() {
        Visit visit;
        do {
            visit = next.get();
        } while (visit.outcome == Outcome.ABANDONED);
        size--;
        return visit;
    }

    /** Notes that the outcome of a visit in the line has become {@code ABANDONED}. */
    void noteAbandonment() {
        size--;
        if (visits.size() > 2 * size + SLACK) {
            visits.removeIf(visit -> visit.outcome == Outcome.ABANDONED);
        }
    }
}
