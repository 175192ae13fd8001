package dev.lindley.study.internal.output;

import dev.lindley.validation.Comparison;
import dev.lindley.validation.Judgement;
import dev.lindley.validation.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks as the XML that build servers read. Only "agrees" passes: what is inconclusive is a failure too. */
public final class JUnitXml {
    private enum Result {
        PASSED,
        FAILED,
        SKIPPED,
        ERROR
    }

    private record TestCase(String name, Result result, String type, String message) {}

    private record Suite(String name, List<TestCase> cases) {}

    private JUnitXml() {}

    /** One suite for each judgement, under the name at the same position, and one in error for each model without. */
    public static String of(List<String> names, List<Judgement> judgements) {
        List<Suite> suites = IntStream.range(0, names.size())
                .mapToObj(i -> new Suite(names.get(i), i < judgements.size() ? cases(judgements.get(i)) : unjudged()))
                .toList();
        List<TestCase> all =
                suites.stream().flatMap(suite -> suite.cases().stream()).toList();
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts(all) + ">\n"
                + suites.stream().map(JUnitXml::element).collect(Collectors.joining())
                + "</testsuites>\n";
    }

    private static List<TestCase> unjudged() {
        return List.of(new TestCase("check", Result.ERROR, "interrupted", "interrupted before it was checked"));
    }

    private static List<TestCase> cases(Judgement judgement) {
        return judgement.comparisons().stream()
                .map(c -> new TestCase(
                        name(c),
                        result(c, judgement),
                        c.verdict().label(),
                        judgement.describe(c) + ", seed " + judgement.results().seed()))
                .toList();
    }

    private static String name(Comparison c) {
        return c.kind() == Comparison.Kind.METRIC
                ? c.name()
                : c.name() + " (" + c.kind().name().toLowerCase(Locale.ROOT) + ")";
    }

    private static Result result(Comparison c, Judgement of) {
        return switch (c.verdict()) {
            case AGREES -> Result.PASSED;
            case DISAGREES, INCONCLUSIVE -> Result.FAILED;
            case TOO_RARE -> of.verdict() == Verdict.INCONCLUSIVE ? Result.FAILED : Result.SKIPPED;
            case APPROXIMATE -> Result.SKIPPED;
        };
    }

    private static String element(Suite suite) {
        return "  <testsuite" + attribute("name", suite.name()) + counts(suite.cases()) + ">\n"
                + suite.cases().stream().map(test -> element(suite, test)).collect(Collectors.joining())
                + "  </testsuite>\n";
    }

    private static String element(Suite suite, TestCase test) {
        String start = "    <testcase" + attribute("classname", suite.name()) + attribute("name", test.name());
        String end = attribute("message", test.message()) + "/></testcase>\n";
        return switch (test.result()) {
            case PASSED -> start + "/>\n";
            case FAILED -> start + "><failure" + attribute("type", test.type()) + end;
            case ERROR -> start + "><error" + attribute("type", test.type()) + end;
            case SKIPPED -> start + "><skipped" + end;
        };
    }

    private static String counts(List<TestCase> cases) {
        return attribute("tests", cases.size())
                + attribute("failures", count(cases, Result.FAILED))
                + attribute("errors", count(cases, Result.ERROR))
                + attribute("skipped", count(cases, Result.SKIPPED));
    }

    private static long count(List<TestCase> cases, Result result) {
        return cases.stream().filter(test -> test.result() == result).count();
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + Markup.escape(value.toString()) + "\"";
    }
}
