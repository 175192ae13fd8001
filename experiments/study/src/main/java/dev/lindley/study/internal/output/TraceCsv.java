package dev.lindley.study.internal.output;

import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Streams a simulation's visits as CSV, one row for each. */
public final class TraceCsv {
    private static final Map<Outcome, String> OUTCOMES = Stream.of(Outcome.values())
            .collect(Collectors.toMap(o -> o, o -> o.name().toLowerCase(Locale.ROOT)));

    private final Writer out;
    private final boolean stations;
    private final boolean classes;
    private final boolean replications;

    /** Writes the header. Columns for the station, the class and the replication appear only where there are several. */
    public TraceCsv(Writer out, Model model, boolean replications) throws IOException {
        this.out = out;
        this.replications = replications;
        stations = model instanceof Network;
        classes = model instanceof Network network
                ? network.stations().get(0).hasClasses()
                : ((Station) model).hasClasses();
        out.write("arrival,start,end,outcome" + (stations ? ",customer,station" : "") + (classes ? ",class" : "")
                + (replications ? ",replication" : "") + "\n");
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
                try {
                    out.write(Csv.cell(arrival) + "," + Csv.cell(start) + "," + Csv.cell(end) + ","
                            + OUTCOMES.get(outcome) + (stations ? "," + customer + "," + Csv.cell(station) : "")
                            + (classes ? "," + Csv.cell(customerClass) : "") + (replications ? "," + (index + 1) : "")
                            + "\n");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }
}
