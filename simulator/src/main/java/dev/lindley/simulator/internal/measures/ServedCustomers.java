package dev.lindley.simulator.internal.measures;

/** Successive customers who were all served, in parallel arrays from {@code from()} to {@code to() - 1}. */
public interface ServedCustomers {
    int from();

    int to();

    double[] waits();

    double[] works();

    /** Computed on demand. */
    double[] stays();

    double totalWait();

    double totalWork();
}
