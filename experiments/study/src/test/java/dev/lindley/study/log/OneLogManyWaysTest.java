package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Trace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Writes one random morning and afternoon at a desk in every notation and every shape, and expects the same visits. */
class OneLogManyWaysTest {
    private static final LocalDateTime MIDNIGHT = LocalDateTime.of(2026, 3, 16, 0, 0);

    static final List<String> CLOCKS = List.of(
            "HH:mm:ss",
            "H:mm",
            "h:mm a",
            "hh:mm:ss a",
            "h:mm",
            "h:mm:ss",
            "HHmm",
            "Hmm",
            "HHmmss",
            "H.mm",
            "HH.mm.ss",
            "H'h'mm",
            "yyyy-MM-dd HH:mm:ss",
            "yyyy-MM-dd'T'HH:mm:ss.SSS'+05:30'",
            "dd/MM/yyyy H:mm",
            "M/d/yy h:mm a",
            "dd-MM-yyyy H.mm",
            "d MMM yyyy HHmm",
            "yyyyMMddHHmm",
            "yyyy-MM-dd h:mm");

    private static final List<List<String>> HEADINGS = List.of(
            List.of("arrival", "start", "end"),
            List.of("call_started", "call_answered", "call_ended"),
            List.of("Submit", "Serv_start", "Serv_end"),
            List.of("Patient Checked In", "TimeSeen", "Discharged at"),
            List.of("t1", "t2", "t3"));

    @TempDir
    Path folder;

    /** In minutes from midnight. */
    private record Customer(int arrival, int start, int end) {}

    private static List<Customer> day(Random random) {
        List<Customer> customers = new ArrayList<>();
        for (int time = 480 + random.nextInt(90), free = 0; time < 960; time += 1 + random.nextInt(14)) {
            int start = Math.max(time, free);
            free = start + 1 + random.nextInt(10);
            customers.add(new Customer(time, start, free));
        }
        return customers;
    }

    private static List<List<String>> table(List<Customer> customers, IntFunction<String> clock, Random random) {
        List<String> instants = HEADINGS.get(random.nextInt(HEADINGS.size()));
        return switch (random.nextInt(5)) {
            case 0 ->
                rows(
                        List.of("arrival", "wait (min)", "ServiceSeconds"),
                        customers,
                        c -> List.of(clock.apply(c.arrival), "" + (c.start - c.arrival), "" + 60 * (c.end - c.start)));
            case 1 ->
                rows(
                        List.of("arrival", "wait_length", "service_length", "end"),
                        customers,
                        c -> List.of(
                                clock.apply(c.arrival),
                                "" + (c.start - c.arrival),
                                "" + (c.end - c.start),
                                clock.apply(c.end)));
            case 2 -> events(customers, clock);
            default ->
                rows(
                        instants,
                        customers,
                        c -> List.of(clock.apply(c.arrival), clock.apply(c.start), clock.apply(c.end)));
        };
    }

    private static List<List<String>> rows(
            List<String> headings, List<Customer> customers, Function<Customer, List<String>> cells) {
        List<List<String>> rows = new ArrayList<>(List.of(with("ticket", headings)));
        customers.forEach(customer -> rows.add(with("#A" + customer.arrival, cells.apply(customer))));
        return rows;
    }

    private static List<List<String>> events(List<Customer> customers, IntFunction<String> clock) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("case", "event", "timestamp")));
        for (Customer customer : customers) {
            rows.add(List.of("c" + customer.arrival, "arrive", clock.apply(customer.arrival)));
            rows.add(List.of("c" + customer.arrival, "begin service", clock.apply(customer.start)));
            rows.add(List.of("c" + customer.arrival, "leave", clock.apply(customer.end)));
        }
        return rows;
    }

    private static List<String> with(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    private static byte[] saved(List<List<String>> rows, Random random) {
        List<List<String>> body = rows.subList(1, rows.size());
        switch (random.nextInt(3)) {
            case 0 -> Collections.shuffle(body, random);
            case 1 -> Collections.reverse(body);
            default -> body.add(List.of("Total", "" + body.size()));
        }
        String separator = List.of(",", ";", "\t", "|").get(random.nextInt(4));
        String quote = random.nextBoolean() ? "\"" : "";
        String text = rows.stream()
                .map(row -> row.stream().map(cell -> quote + cell + quote).collect(Collectors.joining(separator)))
                .collect(Collectors.joining(
                        random.nextBoolean() ? "\n" : "\r\n", random.nextBoolean() ? "Café desk\n\n" : "", ""));
        return text.getBytes(
                Charset.forName(List.of("UTF-8", "UTF-16", "windows-1252").get(random.nextInt(3))));
    }

    @ParameterizedTest
    @FieldSource("CLOCKS")
    void everyNotationGivesTheSameVisits(String pattern) throws IOException {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        Random random = new Random(pattern.hashCode());
        for (int trial = 0; trial < 8; trial++) {
            List<Customer> customers = day(random);
            List<List<String>> rows =
                    table(customers, minutes -> MIDNIGHT.plusMinutes(minutes).format(format), random);
            Log log = Log.read(Files.write(folder.resolve("log"), saved(rows, random)));
            Trace trace = log.traces().get(0);
            IntUnaryOperator minutes = seconds -> Math.floorMod(seconds, 86_400) / 60;
            assertThat(IntStream.range(0, trace.size())
                            .mapToObj(i -> new Customer(
                                    minutes.applyAsInt((int) trace.arrival(i)),
                                    minutes.applyAsInt((int) trace.start(i)),
                                    minutes.applyAsInt((int) trace.end(i)))))
                    .as("%s", rows.subList(0, 3))
                    .containsExactlyElementsOf(customers);
        }
    }
}
