package dev.lindley.study.internal.output;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Streams a simulation's visits as CSV, one row for each. */
public final class TraceCsv {
    private static final Map<Outcome, String> OUTCOMES = Stream.of(Outcome.values())
            .collect(Collectors.toMap(o -> o, o -> o.name().toLowerCase(Locale.ROOT)));

    private final CsvWriter csv;
    private final boolean stations;
    private final boolean classes;
    private final boolean replications;

    /** Writes the header. Columns for the station, the class and the replication appear only where there are several. */
    public TraceCsv(Writer out, Model model, boolean replications) {
        csv = Csv.writer(out);
        this.replications = replications;
        stations = model instanceof Network;
        classes = model instanceof Network network
                ? network.stations().get(0).hasClasses()
                : ((Station) model).hasClasses();
        List<String> header = new ArrayList<>(List.of("arrival", "start", "end", "outcome"));
        if (stations) {
            header.addAll(List.of("customer", "station"));
        }
        if (classes) {
            header.add("class");
        }
        if (replications) {
            header.add("replication");
        }
        csv.writeRecord(header);
    }

    /** The sink for the replication with this index, from 0. */
    public TraceSink replication(int index) {
        return new TraceSink() {
            @Override
            public void visit(double arrival, double start, double end, Outcome outcome) {
                visit(0, "", "", arrival, start, end, outcome);
            }

            @Override
            public void visit(
                    long customer,
                    String station,
                    String customerClass,
                    double arrival,
                    double start,
                    double end,
                    Outcome outcome) {
                CsvWriter.CsvWriterRecord row = csv.writeRecord()
                        .writeField(Csv.number(arrival))
                        .writeField(Csv.number(start))
                        .writeField(Csv.number(end))
                        .writeField(requireNonNull(OUTCOMES.get(outcome)));
                if (stations) {
                    row.writeField(Long.toString(customer)).writeField(Csv.text(station));
                }
                if (classes) {
                    row.writeField(Csv.text(customerClass));
                }
                if (replications) {
                    row.writeField(Integer.toString(index + 1));
                }
                row.endRecord();
            }
        };
    }
}
