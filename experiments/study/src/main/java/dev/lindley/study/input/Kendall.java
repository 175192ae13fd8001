package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.internal.output.Json;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Kendall's notation, A/S/servers/capacity/population.
 *
 * @param batches whether the arrivals are marked {@code X}, as in {@code MX/M/1}
 * @param patience whether it ends in {@code +M}
 */
public record Kendall(
        String text,
        Symbol arrivals,
        Symbol service,
        int servers,
        int capacity,
        int population,
        boolean batches,
        boolean patience) {
    private static final String LAW = "(M|D|GI|G|[EH]_?(?:\\d{1,6}|[RKM])?)";
    private static final String LIMIT = "(\\d{1,9}|INF|INFINITE|INFINITY|\u221E)";
    private static final Pattern NOTATION = Pattern.compile(
            LAW + "(\\^?\\[?X]?)?/" + LAW + "/" + LIMIT + "(?:/" + LIMIT + "?(?:/" + LIMIT + "?)?)?(\\+M)?");

    /** A law's letter (M, D, E, H or G), and its stages or phases if they are given, else 0. */
    public record Symbol(char letter, int order) {
        static Symbol of(String text) {
            String digits = text.replaceAll("\\D", "");
            Require.that(!digits.matches("0+"), "", "'" + text + "' needs at least one stage");
            return new Symbol(text.charAt(0), digits.isEmpty() ? 0 : Integer.parseInt(digits));
        }
    }

    public static Optional<Kendall> parse(String text) {
        Matcher m = NOTATION.matcher(text.replace(" ", "").toUpperCase(Locale.ROOT));
        return !m.matches()
                ? Optional.empty()
                : Optional.of(new Kendall(
                        text,
                        Symbol.of(m.group(1)),
                        Symbol.of(m.group(3)),
                        limit(m.group(4)),
                        limit(m.group(5)),
                        limit(m.group(6)),
                        m.group(2) != null,
                        m.group(7) != null));
    }

    /** The model file that this stands for, at these rates. */
    public Node withRates(double arrivalRate, double serviceRate) {
        Require.that(!batches && !patience, "", text + " needs more than two rates; write a model file");
        Map<String, Object> model = new LinkedHashMap<>();
        model.put("name", text);
        model.put("arrivals", law(arrivals, Require.positive(Setting.ARRIVAL_RATE.toString(), arrivalRate), "poisson"));
        model.put(
                "service", law(service, Require.positive(Setting.SERVICE_RATE.toString(), serviceRate), "exponential"));
        model.putAll(ModelWriter.limits(servers, capacity, population));
        return Node.of(model, Position.topOf(text));
    }

    private Map<String, Object> law(Symbol symbol, double rate, String memoryless) {
        if (symbol.letter() == 'M') {
            return Json.object("type", memoryless, "rate", rate);
        }
        if (symbol.letter() == 'D') {
            return Json.object("type", "deterministic", "value", 1 / rate);
        }
        if (symbol.letter() == 'E' && symbol.order() > 0) {
            return Json.object("type", "erlang", "stages", symbol.order(), "rate", rate);
        }
        throw new BadInputException(
                text + " needs more than two rates; use M, D or E with its stages (E3), or write a model file");
    }

    private static int limit(@Nullable String text) {
        return text == null || !Character.isDigit(text.charAt(0)) ? Station.UNLIMITED : Integer.parseInt(text);
    }
}
