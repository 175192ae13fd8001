package dev.lindley.study.input;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.BadInputException;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Level;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import dev.lindley.study.internal.output.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;

/** A station as a model file. */
final class ModelWriter {
    private static final Set<Feature> COVERED = Set.of(
            Feature.SEVERAL_SERVERS,
            Feature.INFINITE_SERVERS,
            Feature.CAPACITY,
            Feature.POPULATION,
            Feature.CLASSES,
            Feature.PRIORITY,
            Feature.PREEMPTION,
            Feature.BATCHES,
            Feature.PATIENCE,
            Feature.BALKING,
            Feature.CONTROL,
            Feature.LCFS,
            Feature.RANDOM_ORDER,
            Feature.PROCESSOR_SHARING,
            Feature.MARKOVIAN_ARRIVALS,
            Feature.MARKOV_RENEWAL_ARRIVALS,
            Feature.OVERFLOW);

    /** What would end the line, or is not allowed in YAML. */
    private static final Pattern NOT_IN_A_COMMENT = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    private ModelWriter() {}

    /** @param unit empty if it has none */
    static String yaml(Station station, String unit, List<String> comments) {
        DumpSettings settings =
                DumpSettings.builder().setWidth(120).setDereferenceAliases(true).build();
        String header = comments.stream()
                .map(comment -> "# " + NOT_IN_A_COMMENT.matcher(comment).replaceAll(" ") + "\n")
                .collect(Collectors.joining());
        return header + new Dump(settings).dumpToString(tree(station, unit));
    }

    static Map<String, Object> tree(Station station, String unit) {
        Map<String, Object> file = Json.object("format", ModelReader.FORMAT);
        if (!unit.isEmpty()) {
            file.put("unit", unit);
        }
        file.putAll(fields(station));
        return file;
    }

    private static Map<String, Object> fields(Station station) {
        station.requireArrivals();
        requireCovered(station);
        Map<String, Object> fields = new LinkedHashMap<>();
        if (!station.name().isEmpty()) {
            fields.put("name", station.name());
        }
        if (!station.hasClasses()) {
            fields.putAll(demand(station.customers()));
        }
        fields.putAll(limits(station.servers(), station.capacity(), station.population()));
        // A discipline of one's own gets this far only where nobody waits, so that it orders nothing.
        if (station.discipline() instanceof Discipline.Standard standard && standard != Discipline.Standard.FCFS) {
            fields.put("discipline", Names.keyword(standard));
        }
        fields.putAll(station.hasClasses() ? Json.object("classes", classes(station)) : behaviour(station.customers()));
        if (!station.control().isEmpty()) {
            fields.put(
                    "control",
                    station.control().stream().map(ModelWriter::level).toList());
        }
        if (!station.costs().isEmpty()) {
            fields.put("costs", Json.each(station.costs(), price -> price));
        }
        return fields;
    }

    /** The servers, and the capacity and the population where they are limited. */
    static Map<String, Object> limits(int servers, int capacity, int population) {
        Map<String, Object> fields = Json.object("servers", servers == Station.UNLIMITED ? "infinite" : servers);
        if (capacity != Station.UNLIMITED) {
            fields.put("capacity", capacity);
        }
        if (population != Station.UNLIMITED) {
            fields.put("population", population);
        }
        return fields;
    }

    private static void requireCovered(Station station) {
        for (Feature feature : Features.of(station)) {
            if (!COVERED.contains(feature)) {
                throw new BadInputException("a station with " + feature.label() + " cannot be written as a model file");
            }
        }
    }

    private static Map<String, Object> classes(Station station) {
        Map<String, Object> classes = new LinkedHashMap<>();
        for (CustomerClass customers : station.classes()) {
            Map<String, Object> fields = demand(customers);
            fields.putAll(behaviour(customers));
            classes.put(customers.name(), fields);
        }
        return classes;
    }

    private static Map<String, Object> demand(CustomerClass customers) {
        return Json.object(
                "arrivals",
                requireNonNull(customers.arrivals()).accept(new ArrivalsWriter()),
                "service",
                LawWriter.tree(customers.service()));
    }

    private static Map<String, Object> behaviour(CustomerClass customers) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (!customers.batch().isSingle()) {
            fields.put("batch", LawWriter.tree(customers.batch()));
        }
        if (customers.patience() != null) {
            fields.put("patience", LawWriter.tree(customers.patience()));
        }
        if (!customers.balking().isNever()) {
            fields.put("balking", Json.object("join", customers.balking().join()));
        }
        return fields;
    }

    private static Map<String, Object> level(Level level) {
        return Json.object("above", level.above(), "below", level.below(), "mean", level.mean());
    }

    private static final class ArrivalsWriter implements ArrivalsVisitor<Map<String, Object>> {
        @Override
        public Map<String, Object> poisson(Poisson process) {
            return Json.object("type", "poisson", "rate", process.rate());
        }

        @Override
        public Map<String, Object> renewal(Renewal process) {
            return LawWriter.tree(process.gap());
        }

        @Override
        public Map<String, Object> markovian(MarkovianArrivals process) {
            return Json.object("type", "map", "d0", process.d0(), "d1", process.d1());
        }

        @Override
        public Map<String, Object> markovRenewal(MarkovRenewal process) {
            return Json.object(
                    "type",
                    "markov-renewal",
                    "transitions",
                    process.transitions().stream()
                            .map(ArrivalsWriter::transition)
                            .toList());
        }

        @Override
        public Map<String, Object> overflow(Overflow process) {
            return Json.object(
                    "type",
                    "overflow",
                    "from",
                    process.from().stream().map(ModelWriter::fields).toList());
        }

        private static Map<String, Object> transition(MarkovRenewal.Transition step) {
            return Json.object(
                    "from",
                    step.from(),
                    "to",
                    step.to(),
                    "probability",
                    step.probability(),
                    "time",
                    LawWriter.tree(step.time()));
        }
    }
}
