package dev.lindley.benchmarks;

import dev.lindley.model.internal.Text;
import dev.lindley.validation.Check;
import dev.lindley.validation.Judgement;
import dev.lindley.validation.Verdict;
import java.util.List;

/** The millions of customers that a check takes to catch a wrong claim about each ordinary model. */
final class Power {
    private static final long BUDGET = 50_000_000;

    private Power() {}

    public static void main(String[] args) {
        Markdown.header(List.of("model", "claim", "5% off", "2% off", "1% off"));
        for (Case c : OrdinaryCases.ALL) {
            Markdown.row(List.of(c.name(), c.claimed().name(), toCatch(c, 0.05), toCatch(c, 0.02), toCatch(c, 0.01)));
        }
    }

    /** At the default alpha, and the default tolerance or half the error if that is less. Past the budget, it is the check's own forecast. */
    static String toCatch(Case c, double error) {
        Judgement judgement = Check.of(c.subject().model())
                .tolerance(Math.min(0.01, error / 2))
                .budget(BUDGET)
                .expect(c.claimed(), c.subject().truth(c.claimed()) * (1 + error))
                .run();
        if (judgement.verdict() == Verdict.AGREES) {
            return "missed";
        }
        String millions = Text.number(((double) judgement.results().customers() + judgement.moreCustomers()) / 1e6, 2);
        return judgement.verdict() == Verdict.DISAGREES ? millions : "about " + millions;
    }
}
