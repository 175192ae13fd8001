package dev.lindley.study.internal.output;

import dev.lindley.validation.Comparison;
import dev.lindley.validation.Judgement;
import dev.lindley.validation.Verdict;
import java.util.List;
import java.util.Locale;

/** Checks as the XML that build servers read. Only "agrees" passes: what is inconclusive is a failure too. */
public final class JUnitXml {
    private JUnitXml() {}

    /** One suite for each judgement, under the name at the same position. */
    public static String of(List<String> names, List<Judgement> judgements) {
        StringBuilder xml = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts(judgements) + ">\n");
        for (int i = 0; i < names.size(); i++) {
            Judgement judgement = judgements.get(i);
            String name = Markup.escape(names.get(i));
            xml.append("  <testsuite name=\"")
                    .append(name)
                    .append('"')
                    .append(counts(List.of(judgement)))
                    .append(">\n");
            for (Comparison c : judgement.comparisons()) {
                String kind = c.kind() == Comparison.Kind.METRIC
                        ? ""
                        : " (" + c.kind().name().toLowerCase(Locale.ROOT) + ")";
                xml.append("    <testcase classname=\"")
                        .append(name)
                        .append("\" name=\"")
                        .append(Markup.escape(c.name() + kind))
                        .append('"');
                String message = " message=\""
                        + Markup.escape(c + ", seed " + judgement.results().seed()) + "\"";
                xml.append(
                        c.verdict() == Verdict.AGREES
                                ? "/>\n"
                                : (fails(c, judgement)
                                                ? "><failure type=\""
                                                        + c.verdict().label() + "\""
                                                : "><skipped") + message + "/></testcase>\n");
            }
            xml.append("  </testsuite>\n");
        }
        return xml.append("</testsuites>\n").toString();
    }

    private static boolean fails(Comparison c, Judgement of) {
        return c.verdict() == Verdict.DISAGREES
                || c.verdict() == Verdict.INCONCLUSIVE
                || (c.verdict() == Verdict.TOO_RARE && of.verdict() == Verdict.INCONCLUSIVE);
    }

    private static String counts(List<Judgement> judgements) {
        long tests = judgements.stream().mapToLong(j -> j.comparisons().size()).sum();
        long failures = judgements.stream()
                .mapToLong(
                        j -> j.comparisons().stream().filter(c -> fails(c, j)).count())
                .sum();
        long passes = judgements.stream()
                .flatMap(j -> j.comparisons().stream())
                .filter(c -> c.verdict() == Verdict.AGREES)
                .count();
        return " tests=\"" + tests + "\" failures=\"" + failures + "\" errors=\"0\" skipped=\""
                + (tests - failures - passes) + "\"";
    }
}
