package sam.core.projection;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.slf4j.LoggerFactory;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.autodiff.Objective;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.internal.fit.ModelFit;
import sam.core.internal.fit.Restatement;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.Selection;
import sam.core.internal.model.Warnings;

/**
 * A model of one or more stocks at one set of values of its parameters and states, from which it can be run on. It is
 * immutable, and safe to share between threads.
 */
public final class Dynamics {
    private final ModelFit fit;
    private final Restatement restatement;

    /** Where a refit starts. */
    private final Optimum optimum;

    private Dynamics(ModelFit fit, AssessmentModel model, Map<String, Double> values, Optimum optimum) {
        this.fit = fit;
        this.optimum = optimum;
        restatement = new Restatement(model, fit.restatement().catalogue(), values);
    }

    /** A fit's model at its estimates. */
    public static Dynamics of(FittedModel fit) {
        ModelFit own = ModelFit.of(fit);
        return new Dynamics(own, own.model(), own.restatement().values(), own.read(optimum -> optimum));
    }

    /** The data that a stock's model uses. Unlike a fit's own stock, they include the observations that are sums over stocks. */
    public static Stock usedData(Assessment assessment) {
        return Selection.of(assessment, new Warnings());
    }

    public AssessmentModel model() {
        return restatement.assessment();
    }

    /** The components that the model was made with. */
    public Catalogue catalogue() {
        return restatement.catalogue();
    }

    /** A parameter on its working scale, by its name as {@link AssessmentModel#qualified} gives it; empty if it is not estimated. */
    public OptionalDouble working(String name) {
        Double value = restatement.values().get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The names of one stock's parameters of recruitment, of survival and of the observation errors. */
    public Set<String> processParameters(String stock) {
        return fit.stated().stock(stock).processParameters();
    }

    /**
     * This model at one draw of the fit's parameters and states, from their joint normal distribution.
     *
     * @throws IllegalStateException if the fit did not converge
     */
    public Dynamics draw(RandomGenerator random) {
        return new Dynamics(fit, model(), fit.read(at -> values(variables(), fit.drawn(random))), optimum);
    }

    /** The same values, in a model whose data or settings differ, such as by tables that reach further. */
    public Dynamics with(AssessmentModel changed) {
        return new Dynamics(fit, changed, restatement.values(), optimum);
    }

    /**
     * Fits other data from these values, on one thread and with no limits.
     *
     * @param parameters whether the parameters are estimated again, or only the states. They also stay as they are
     * if the Laplace approximation has no minimum for these data
     * @return empty if the fit does not converge
     * @throws InputException if the settings and the data do not make a model
     */
    public Optional<Dynamics> refit(AssessmentModel data, boolean parameters) {
        Tracer tracer = new Tracer();
        StatedModel.state(data, restatement.catalogue(), tracer);
        Objective objective = tracer.model().compile();
        if (parameters) {
            Optimum ended = objective.minimiseNear(optimum, 1);
            ended.failure()
                    .ifPresent(why -> LoggerFactory.getLogger(Dynamics.class).debug("A refit failed: {}", why));
            if (!ended.isTrapped()) {
                return Optional.of(ended)
                        .filter(found -> found.failure().isEmpty())
                        .map(found -> new Dynamics(fit, data, values(tracer.variables(), found::value), found));
            }
        }
        Map<Var, Double> starts = new HashMap<>();
        tracer.variables().forEach((name, variable) -> working(name).ifPresent(value -> starts.put(variable, value)));
        return Optional.of(objective.with(starts).evaluate())
                .filter(found -> Double.isFinite(found.objective()))
                .map(found -> new Dynamics(fit, data, values(tracer.variables(), found::value), optimum));
    }

    /** Whether this is a refit that left the parameters of another as they were. */
    public boolean keepsParametersOf(Dynamics earlier) {
        return optimum.equals(earlier.optimum);
    }

    Restatement restatement() {
        return restatement;
    }

    /** The fit whose estimates these values are. */
    ModelFit estimatedBy() {
        if (!restatement.equals(fit.restatement())) {
            throw new IllegalArgumentException("only a fit's own estimates have its uncertainty");
        }
        return fit;
    }

    /** The fit's parameters and latent variables, by name. */
    Map<String, Var> variables() {
        return fit.variables();
    }

    private static Map<String, Double> values(Map<String, Var> variables, ToDoubleFunction<Var> value) {
        Map<String, Double> values = new HashMap<>();
        variables.forEach((name, variable) -> values.put(name, value.applyAsDouble(variable)));
        return values;
    }
}
