package dev.lindley.study.log;

/** The instants and durations of one row. NaN marks those that it does not give. */
record RowTimes(double arrival, double start, double end, double waited, double service) {
    RowTimes withInstants(double newArrival, double newStart, double newEnd) {
        return new RowTimes(newArrival, newStart, newEnd, waited, service);
    }

    boolean hasStart() {
        return !Double.isNaN(start);
    }

    boolean hasEnd() {
        return !Double.isNaN(end);
    }

    /** How long the customer held a server; NaN if the row does not say. */
    double held() {
        return Double.isNaN(service) ? end - start : service;
    }

    /**
     * With the instants that have no column worked out from those that have. A log of durations alone has every customer
     * arrive at 0, and one of arrivals and services has each start at once.
     *
     * @param unserved whether the row says that the customer left without service
     */
    RowTimes completed(Roles given, boolean unserved) {
        double begins = given.has(Role.START) ? start : derivedStart(given, unserved);
        double comes = given.has(Role.ARRIVAL) || !Double.isNaN(arrival) ? arrival : derivedArrival(given, begins);
        boolean stillThere = given.has(Role.END) && !hasEnd();
        double leaves = stillThere || Double.isNaN(begins + service) ? end : tidy(begins + service);
        return withInstants(comes, begins, leaves);
    }

    /** When a customer who was not served left. */
    double departureUnserved() {
        return Double.isNaN(waited) || (end > arrival && !hasStart()) ? end : tidy(arrival + waited);
    }

    /** Rounds a sum to 15 digits, so that 0.1 + 0.2 ties with a logged 0.3. */
    static double tidy(double sum) {
        int digits = 14 - (int) Math.floor(Math.log10(Math.abs(sum)));
        if (!Double.isFinite(sum) || digits < 0 || digits > 22) {
            return sum;
        }
        double scale = Math.pow(10, digits);
        return Math.rint(sum * scale) / scale;
    }

    private double derivedStart(Roles given, boolean unserved) {
        if (given.hasAll(Role.ARRIVAL, Role.SERVICE) && !given.hasAny(Role.WAIT, Role.END)) {
            return arrival;
        }
        if (unserved) {
            return Double.NaN;
        }
        if (!given.hasAny(Role.ARRIVAL, Role.END)) {
            return given.has(Role.WAIT) ? waited : 0;
        }
        return tidy(given.hasAll(Role.ARRIVAL, Role.WAIT) ? arrival + waited : end - service);
    }

    private double derivedArrival(Roles given, double begins) {
        if (!given.hasAny(Role.START, Role.END)) {
            return 0;
        }
        double leavesLine = Double.isNaN(begins) ? end : begins;
        return given.has(Role.WAIT) ? tidy(leavesLine - waited) : leavesLine;
    }
}
