package dev.lindley.model;

/** Receives the visits of one run, in order of arrival. */
@FunctionalInterface
public interface TraceSink {
    /**
     * One visit.
     *
     * @param start NaN if service never began
     * @param end the arrival time if the customer did not get in; infinite if it is still present
     */
    void visit(double arrival, double start, double end, Outcome outcome);

    /** One visit, with who made it and where. The names are empty in a model without stations or classes. */
    default void visit(
            long customer,
            String station,
            String customerClass,
            double arrival,
            double start,
            double end,
            Outcome outcome) {
        visit(arrival, start, end, outcome);
    }
}
