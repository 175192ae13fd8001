package dev.lindley.analytic.internal.network;

import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Network;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The register of methods for networks, best first. */
public final class NetworkMethods {
    private NetworkMethods() {}

    public static Map<String, Method> all() {
        Map<String, Method> methods = new LinkedHashMap<>();
        methods.put("product-form", of(false, OpenNetwork::productForm));
        methods.put("mean-value-analysis", of(true, MeanValueAnalysis::solve));
        methods.put("decomposition", of(false, OpenNetwork::decomposition));
        return methods;
    }

    private static Method of(boolean closed, Function<Flows, Optional<Solution>> solver) {
        return model -> model instanceof Network network && network.isClosed() == closed && Flows.isPlain(network)
                ? solver.apply(new Flows(network))
                : Optional.empty();
    }
}
