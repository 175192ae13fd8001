package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discrete;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Normal;
import dev.lindley.model.Pareto;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.BatchVisitor;
import dev.lindley.model.internal.LawVisitor;
import dev.lindley.study.internal.output.Json;
import java.util.Map;

/** Laws of durations and of batch sizes, as the maps that {@link LawReader} reads. */
final class LawWriter implements LawVisitor<Map<String, Object>>, BatchVisitor<Map<String, Object>> {
    private LawWriter() {}

    static Map<String, Object> tree(Law law) {
        return law.accept(new LawWriter());
    }

    static Map<String, Object> tree(Batch batch) {
        return batch.accept(new LawWriter());
    }

    @Override
    public Map<String, Object> exponential(Exponential law) {
        return Json.object("type", "exponential", "mean", law.mean());
    }

    @Override
    public Map<String, Object> erlang(Erlang law) {
        return Json.object("type", "erlang", "stages", law.stages(), "mean", law.mean());
    }

    @Override
    public Map<String, Object> gamma(Gamma law) {
        return Json.object("type", "gamma", "shape", law.shape(), "mean", law.mean());
    }

    @Override
    public Map<String, Object> hyperexponential(Hyperexponential law) {
        return Json.object("type", "hyperexponential", "probabilities", law.probabilities(), "rates", law.rates());
    }

    @Override
    public Map<String, Object> phaseType(PhaseType law) {
        return Json.object("type", "phase-type", "initial", law.initial(), "generator", law.generator());
    }

    @Override
    public Map<String, Object> deterministic(Deterministic law) {
        return Json.object("type", "deterministic", "value", law.value());
    }

    @Override
    public Map<String, Object> uniform(Uniform law) {
        return Json.object("type", "uniform", "min", law.min(), "max", law.max());
    }

    @Override
    public Map<String, Object> triangular(Triangular law) {
        return Json.object("type", "triangular", "min", law.min(), "mode", law.mode(), "max", law.max());
    }

    @Override
    public Map<String, Object> normal(Normal law) {
        return Json.object("type", "normal", "mean", law.mu(), "sd", law.sigma());
    }

    @Override
    public Map<String, Object> lognormal(Lognormal law) {
        return Json.object("type", "lognormal", "mean", law.mean(), "cv", law.cv());
    }

    @Override
    public Map<String, Object> weibull(Weibull law) {
        return Json.object("type", "weibull", "mean", law.mean(), "cv", law.cv());
    }

    @Override
    public Map<String, Object> pareto(Pareto law) {
        return Json.object("type", "pareto", "shape", law.shape(), "mean", law.mean());
    }

    @Override
    public Map<String, Object> empirical(Empirical law) {
        return Json.object("type", "empirical", "values", law.values());
    }

    @Override
    public Map<String, Object> discrete(Discrete law) {
        return Json.object("type", "discrete", "values", law.values(), "probabilities", law.probabilities());
    }

    @Override
    public Map<String, Object> custom(CustomLaw law) {
        throw new BadInputException("a custom law has no form in a model file");
    }

    @Override
    public Map<String, Object> fixed(Batch.Fixed batch) {
        return Json.object("type", "fixed", "size", batch.size());
    }

    @Override
    public Map<String, Object> geometric(Batch.Geometric batch) {
        return Json.object("type", "geometric", "mean", batch.mean());
    }

    @Override
    public Map<String, Object> table(Batch.Table batch) {
        return Json.object("type", "table", "probabilities", batch.probabilities());
    }
}
