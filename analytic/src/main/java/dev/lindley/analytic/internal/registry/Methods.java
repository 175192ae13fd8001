package dev.lindley.analytic.internal.registry;

import dev.lindley.analytic.internal.classes.ClassesAtOneServer;
import dev.lindley.analytic.internal.classes.ClassesWithEqualRates;
import dev.lindley.analytic.internal.classes.ClassesWithoutWaiting;
import dev.lindley.analytic.internal.control.HystereticSolver;
import dev.lindley.analytic.internal.infinite.InfiniteServerSolver;
import dev.lindley.analytic.internal.markovian.BirthDeathSolver;
import dev.lindley.analytic.internal.network.Decomposition;
import dev.lindley.analytic.internal.network.MeanValueAnalysis;
import dev.lindley.analytic.internal.network.OpenProductForm;
import dev.lindley.analytic.internal.overflow.EquivalentRandom;
import dev.lindley.analytic.internal.overflow.OverflowLoss;
import dev.lindley.analytic.internal.phasetype.MatrixAnalyticSolver;
import dev.lindley.analytic.internal.renewal.ConstantServiceSolver;
import dev.lindley.analytic.internal.renewal.DeterministicSolver;
import dev.lindley.analytic.internal.renewal.RenewalInputSolver;
import dev.lindley.analytic.internal.singleserver.PollaczekKhinchine;
import dev.lindley.analytic.internal.singleserver.StagesSolver;
import dev.lindley.model.Model;
import dev.lindley.model.Station;
import java.util.List;
import java.util.stream.Stream;

/** The built-in methods, best first. */
public final class Methods {
    /** The methods for one class in order of arrival. */
    private static final List<BuiltInMethod> IN_ORDER = List.of(
            BuiltInMethod.of("birth-death", BirthDeathSolver.PROCEDURE),
            BuiltInMethod.of("hysteretic", HystereticSolver.PROCEDURE),
            BuiltInMethod.of("stages", StagesSolver.PROCEDURE),
            BuiltInMethod.of("m-d-c", ConstantServiceSolver.PROCEDURE),
            BuiltInMethod.of("d-d-c", DeterministicSolver.PROCEDURE),
            BuiltInMethod.of("m-g-1", PollaczekKhinchine.SINGLE_ARRIVALS),
            BuiltInMethod.of("gi-m-c", RenewalInputSolver.PROCEDURE),
            BuiltInMethod.of("binomial-moments", InfiniteServerSolver.PROCEDURE),
            BuiltInMethod.of("equivalent-random", EquivalentRandom.SEVERAL_GROUPS),
            BuiltInMethod.of("matrix-analytic", MatrixAnalyticSolver.PROCEDURE),
            BuiltInMethod.of("overflow-loss", OverflowLoss.PROCEDURE, EquivalentRandom.ONE_GROUP),
            BuiltInMethod.of("batch-m-g-1", PollaczekKhinchine.BATCH_ARRIVALS));

    private static final List<BuiltInMethod> FOR_STATIONS = Stream.of(
                    List.of(BuiltInMethod.of(
                            "classes",
                            ClassesWithoutWaiting.PROCEDURE,
                            ClassesAtOneServer.PROCEDURE,
                            ClassesWithEqualRates.PROCEDURE)),
                    IN_ORDER,
                    List.of(new BuiltInMethod("any-order", AnyOrder.over(IN_ORDER))))
            .flatMap(List::stream)
            .toList();

    private static final List<BuiltInMethod> FOR_NETWORKS = List.of(
            BuiltInMethod.of("product-form", OpenProductForm.PROCEDURE),
            BuiltInMethod.of("mean-value-analysis", MeanValueAnalysis.PROCEDURE),
            BuiltInMethod.of("decomposition", Decomposition.PROCEDURE));

    private Methods() {}

    public static List<BuiltInMethod> all() {
        return Stream.concat(FOR_STATIONS.stream(), FOR_NETWORKS.stream()).toList();
    }

    /** Those for stations or those for networks, whichever the model is. */
    public static List<BuiltInMethod> forKindOf(Model model) {
        return model instanceof Station ? FOR_STATIONS : FOR_NETWORKS;
    }

    /** Those that apply to a model. One may still be past a limit. */
    public static List<BuiltInMethod> covering(Model model) {
        return forKindOf(model).stream().filter(method -> method.covers(model)).toList();
    }
}
