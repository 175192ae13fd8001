package dev.lindley.study.log;

import dev.lindley.model.Trace;
import java.util.BitSet;
import java.util.Map;

/**
 * What a log says of each customer of a trace, beyond the trace's own times. One who lacks a time is in the trace as having
 * balked, and so counts as an arrival and as nothing more.
 */
public final class Particulars {
    static final Particulars NONE =
            new Particulars(new BitSet(), new BitSet(), Labels.Column.NONE, Labels.Column.NONE, Map.of());

    private final BitSet leftAtUnknownTime;
    private final BitSet servedForUnknownTime;
    private final Labels.Column classes;
    private final Labels.Column servers;

    /** The whole visits of those whom the window cut short. */
    private final Map<Integer, Visit> sequels;

    Particulars(
            BitSet leftAtUnknownTime,
            BitSet servedForUnknownTime,
            Labels.Column classes,
            Labels.Column servers,
            Map<Integer, Visit> sequels) {
        this.sequels = sequels;
        this.leftAtUnknownTime = leftAtUnknownTime;
        this.servedForUnknownTime = servedForUnknownTime;
        this.classes = classes;
        this.servers = servers;
    }

    /** Whether the customer abandoned, though the log does not say after how long. */
    public boolean leftAtUnknownTime(int customer) {
        return leftAtUnknownTime.get(customer);
    }

    /** Whether the customer was served, though the log does not say for how long. */
    public boolean servedForUnknownTime(int customer) {
        return servedForUnknownTime.get(customer);
    }

    /** The empty string if the log does not say. */
    public String customerClass(int customer) {
        return classes.name(customer);
    }

    /** The empty string if the log does not say. */
    public String server(int customer) {
        return servers.name(customer);
    }

    boolean hasSequels() {
        return !sequels.isEmpty();
    }

    /** The trace with what the log shows of its customers after its end. */
    Trace followOut(Trace trace) {
        Trace.Builder whole = Trace.builder().expecting(trace.size());
        double last = trace.until();
        for (int i = 0; i < trace.size(); i++) {
            Visit sequel = sequels.get(i);
            if (sequel == null) {
                whole.visit(trace.arrival(i), trace.start(i), trace.end(i), trace.outcome(i));
            } else {
                whole.visit(
                        sequel.arrival(),
                        sequel.start(),
                        sequel.end(),
                        sequel.fate().outcome());
                last = Math.max(last, sequel.end());
            }
        }
        return whole.window(trace.from(), trace.closing(), last);
    }
}
