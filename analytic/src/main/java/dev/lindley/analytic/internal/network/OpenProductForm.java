package dev.lindley.analytic.internal.network;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.internal.Feature.OPEN_NETWORK;

import dev.lindley.analytic.internal.coverage.Condition;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Network;

/** Jackson's theorem, and its extension to classes by Baskett, Chandy, Muntz and Palacios: the stations are independent. */
public final class OpenProductForm {
    public static final Procedure<Network> PROCEDURE = ProductForm.coverage(OPEN_NETWORK)
            .given(Condition.atEachStation(LawFamily.EXPONENTIAL.gaps()))
            .solvedBy(OpenProductForm::solve);

    private OpenProductForm() {}

    private static Solution solve(Network network) {
        Visits visits = new Visits(network);
        OpenStations stations = new OpenStations(visits);
        Solution.Builder solution =
                stations.addMeans(Solution.builder(network, "product form (Jackson, BCMP)"), i -> 1);
        double variance = 0;
        for (int i = 0; i < visits.stations(); i++) {
            Counts number = stations.number(i);
            String name = visits.station(i).name();
            solution.distribution(L.in(name), () -> number).value(P_EMPTY.in(name), number.probability(0));
            variance += number.moments().variance();
        }
        return solution.value(L.sd(), Math.sqrt(variance)).build();
    }
}
