package dev.lindley.study.input;

import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.Require;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;

/** A fitted station as a model file. */
final class ModelWriter {
    private ModelWriter() {}

    static Map<String, Object> tree(Station s) {
        Require.that(
                !s.hasClasses() && s.arrivals().gaps().isPresent(),
                "",
                "only a station with one class and independent gaps can be written");
        CustomerClass c = s.customers();
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("format", 1);
        if (!s.name().isEmpty()) {
            file.put("name", s.name());
        }
        file.put(
                "arrivals",
                s.arrivals() instanceof Poisson poisson
                        ? typed("poisson", "rate", poisson.rate())
                        : law(s.arrivals().gaps().orElseThrow()));
        file.put("service", law(s.service()));
        file.put("servers", s.servers() == Station.UNLIMITED ? "infinite" : s.servers());
        if (s.capacity() != Station.UNLIMITED) {
            file.put("capacity", s.capacity());
        }
        if (s.population() != Station.UNLIMITED) {
            file.put("population", s.population());
        }
        if (s.discipline() != Discipline.Standard.FCFS) {
            file.put(
                    "discipline",
                    ((Discipline.Standard) s.discipline())
                            .name()
                            .toLowerCase(Locale.ROOT)
                            .replace('_', '-'));
        }
        if (!c.batch().isSingle()) {
            file.put("batch", batch(c.batch()));
        }
        if (c.patience() != null) {
            file.put("patience", law(c.patience()));
        }
        if (!c.balking().isNever()) {
            file.put("balking", Map.of("join", c.balking().join()));
        }
        if (!s.control().isEmpty()) {
            file.put(
                    "control",
                    s.control().stream()
                            .map(level -> new TreeMap<>(
                                    Map.of("mean", level.mean(), "above", level.above(), "below", level.below())))
                            .toList());
        }
        if (!s.costs().isEmpty()) {
            file.put(
                    "costs",
                    s.costs().entrySet().stream()
                            .collect(Collectors.toMap(
                                    price -> price.getKey().name(),
                                    Map.Entry::getValue,
                                    Double::sum,
                                    LinkedHashMap::new)));
        }
        return file;
    }

    static String yaml(Station station) {
        return new Dump(DumpSettings.builder()
                        .setWidth(120)
                        .setDereferenceAliases(true)
                        .build())
                .dumpToString(tree(station));
    }

    static Map<String, Object> law(Law law) {
        if (law instanceof Erlang e) {
            return typed("erlang", "stages", e.stages(), "mean", e.mean());
        }
        if (law instanceof Gamma g) {
            return typed("gamma", "shape", g.shape(), "mean", g.mean());
        }
        if (law instanceof Hyperexponential h) {
            return typed("hyperexponential", "probabilities", h.probabilities(), "rates", h.rates());
        }
        if (law instanceof PhaseType p) {
            return typed("phase-type", "initial", p.initial(), "generator", p.generator());
        }
        if (law instanceof Deterministic d) {
            return typed("deterministic", "value", d.value());
        }
        if (law instanceof Uniform u) {
            return typed("uniform", "min", u.min(), "max", u.max());
        }
        if (law instanceof Lognormal l) {
            return typed("lognormal", "mean", l.mean(), "cv", l.cv());
        }
        if (law instanceof Weibull w) {
            return typed("weibull", "mean", w.mean(), "cv", w.cv());
        }
        if (law instanceof Empirical e) {
            return typed("empirical", "values", e.values());
        }
        Require.that(law instanceof Exponential, "", "a custom law has no form in a model file");
        return typed("exponential", "mean", law.mean());
    }

    private static Map<String, Object> batch(Batch batch) {
        return batch instanceof Batch.Table table
                ? typed("table", "probabilities", table.probabilities())
                : batch instanceof Batch.Fixed fixed
                        ? typed("fixed", "size", fixed.size())
                        : typed("geometric", "mean", batch.mean());
    }

    static Map<String, Object> typed(String type, Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("type", type);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
