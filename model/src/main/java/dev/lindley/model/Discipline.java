package dev.lindley.model;

import java.io.Serializable;

/** Who is served next. */
public sealed interface Discipline extends Serializable {
    /** The built-in disciplines. With priorities, the first class ranks highest and each class is served in order of arrival. */
    enum Standard implements Discipline {
        FCFS,
        LCFS,
        RANDOM,
        PRIORITY,
        /** A higher class interrupts the lowest, latest customer in service, who later resumes where it stopped. */
        PREEMPTIVE,
        /** All present are served at once, each at speed min(1, servers / present). Nobody counts as waiting. */
        PROCESSOR_SHARING
    }

    /** A non-preemptive discipline of your own: the lowest rank is served first, ties in order of arrival. */
    @FunctionalInterface
    non-sealed interface Ranked extends Discipline {
        /** The rank of a customer who joins the line; {@code job -> job.work()} gives shortest job first. */
        double rank(Job job);
    }

    /** What a discipline may know of a customer. */
    interface Job {
        double arrival();

        /** The service time at normal speed. */
        double work();

        /** The position of the customer's class among the station's classes, from 0. */
        int classIndex();
    }
}
