package dev.lindley.benchmarks;

/** Lines of model files that many measured models share. */
final class Yaml {
    static final String UNIT_SERVICE = exponentialService(1);

    private Yaml() {}

    static String poisson(double rate) {
        return "arrivals: {type: poisson, rate: " + rate + "}\n";
    }

    static String exponentialService(double mean) {
        return "service: {type: exponential, mean: " + mean + "}\n";
    }
}
