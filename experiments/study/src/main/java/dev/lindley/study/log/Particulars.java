package dev.lindley.study.log;

import java.util.BitSet;

/**
 * What a log says of each customer of a trace, beyond the trace's own times. One who lacks a time is in the trace as having
 * balked, and so counts as an arrival and as nothing more.
 */
public final class Particulars {
    static final Particulars NONE = new Particulars(new BitSet(), new BitSet(), Labels.Column.NONE, Labels.Column.NONE);

    private final BitSet leftAtUnknownTime;
    private final BitSet servedForUnknownTime;
    private final Labels.Column classes;
    private final Labels.Column servers;

    Particulars(BitSet leftAtUnknownTime, BitSet servedForUnknownTime, Labels.Column classes, Labels.Column servers) {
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
}
