package dev.lindley.validation;

import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.SampledLaw;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The outcome of a check, with its evidence.
 *
 * @param solution the solver's answer, where that is what was judged
 * @param alpha the error rate of this verdict, and for {@link Check#runAll} also that of the joint one
 * @param moreCustomers about how many more an inconclusive check needs; infinite if no run could decide
 * @param notes what the verdict does not cover
 * @param horizon the end of the terminating runs that were judged; empty for the steady state
 * @param sampledLaws the tests of the samplers. One that fails is among the comparisons too, and makes the check disagree
 */
public record Judgement(
        Verdict verdict,
        List<Comparison> comparisons,
        Results results,
        Optional<Solution> solution,
        double tolerance,
        double alpha,
        double moreCustomers,
        List<String> notes,
        OptionalDouble horizon,
        List<SampledLaw> sampledLaws) {
    public Judgement(
            Verdict verdict,
            List<Comparison> comparisons,
            Results results,
            Optional<Solution> solution,
            double tolerance,
            double alpha,
            double moreCustomers,
            List<String> notes) {
        this(
                verdict,
                comparisons,
                results,
                solution,
                tolerance,
                alpha,
                moreCustomers,
                notes,
                OptionalDouble.empty(),
                List.of());
    }

    /** The first comparison with this name. */
    public Comparison get(String name) {
        return comparisons.stream()
                .filter(c -> c.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("nothing named '" + name + "' was compared"));
    }

    /** Whether a comparison rests on fewer customers than {@link #results}: the last look did not repeat its verdict, or did not feed it. */
    public boolean isFromEarlierLook(Comparison comparison) {
        return comparison.customers() != 0 && comparison.customers() != results.customers();
    }

    /** A comparison in a line, with its own count of customers if it is from an earlier look. */
    public String describe(Comparison comparison) {
        return comparison
                + (isFromEarlierLook(comparison)
                        ? ", after the first " + Text.count(comparison.customers()) + " customers"
                        : "");
    }

    /** The verdict in a sentence, with the size of a disagreement and the seed that repeats it. */
    public String summary() {
        String finding = switch (verdict) {
            case AGREES -> agreement();
            case DISAGREES -> faultySampler().orElseGet(() -> largest(Verdict.DISAGREES));
            case APPROXIMATE -> largest(Verdict.APPROXIMATE) + ", which is the approximation's own error";
            case INCONCLUSIVE, TOO_RARE -> forecast();
        };
        String runs = horizon.isPresent() ? " in runs to time " + Text.number(horizon.getAsDouble()) : "";
        return verdict.label() + ": " + finding + " (" + Text.count(results.customers()) + " customers" + runs
                + ", seed " + results.seed() + ", error rate " + Text.number(alpha) + ")";
    }

    private Optional<String> faultySampler() {
        return sampledLaws.stream()
                .filter(law -> !law.fits())
                .findFirst()
                .map(law ->
                        "the draws of '" + law.name() + "' do not fit their law, so the simulation itself is at fault");
    }

    private String agreement() {
        long judged = comparisons.stream().filter(Comparison::isDecided).count();
        String all =
                "all " + judged + " comparisons" + (judged < comparisons.size() ? " that can be resolved are" : " are");
        return (judged == 1 ? "the comparison is" : all) + " within " + Text.percent(tolerance);
    }

    private String forecast() {
        if (!results.warmup().settled() && Double.isInfinite(moreCustomers)) {
            return "the model did not settle, and more customers would not help";
        }
        if (!(moreCustomers < 1e15)) {
            return "what is left is too rare, too small or too heavy-tailed for any run to resolve";
        }
        long rounded = new BigDecimal(moreCustomers)
                .round(new MathContext(2, RoundingMode.UP))
                .longValue();
        return "it needs about " + Text.count(rounded) + " more customers, or a wider tolerance";
    }

    private String largest(Verdict kind) {
        List<Comparison> off =
                comparisons.stream().filter(c -> c.verdict() == kind).toList();
        Comparison worst = off.stream()
                .max(Comparator.comparingDouble(c -> Math.abs(c.error())))
                .orElseThrow();
        String others = off.size() > 1 && kind == Verdict.DISAGREES
                ? ", and " + (off.size() - 1) + (off.size() == 2 ? " more is off" : " more are off")
                : "";
        return inWords(worst) + others;
    }

    private String inWords(Comparison c) {
        if (c.kind() == Comparison.Kind.DISTRIBUTION) {
            // Too much probability up to a point means too little beyond it.
            return source(c) + " for " + c.detail() + " is " + c.offBy() + ", so its values of " + c.name()
                    + " are too " + (c.error() > 0 ? "small" : "large");
        }
        return source(c) + " for " + c.name() + " is "
                + (Double.isFinite(c.error())
                        ? c.offBy()
                        : c.direction() + ", since " + c.name() + " was never observed");
    }

    private String source(Comparison c) {
        if (c.claimed()) {
            return "the claim";
        }
        return switch (c.kind()) {
            case METRIC, DISTRIBUTION -> solution.isPresent() ? "the solver's value" : "the expected value";
            case RATE -> "the model's value";
            case PREDICTION -> "the prediction";
            case INVARIANT -> "the expected value";
        };
    }

    @Override
    public String toString() {
        return Stream.of(
                        Stream.of(summary()),
                        comparisons.stream().map(c -> "  " + describe(c)),
                        notes.stream().map(note -> "  note: " + note))
                .flatMap(s -> s)
                .collect(Collectors.joining("\n"));
    }
}
