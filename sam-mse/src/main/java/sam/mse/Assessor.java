package sam.mse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.autodiff.Evaluation;
import sam.autodiff.Objective;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.StockModel;

/** The assessments of one run, each of which starts from the last that converged. They find no limits. For one thread. */
final class Assessor {
    private final Continuation continuation;
    private final Catalogue catalogue;
    private final boolean refitsParameters;
    private Optimum optimum;
    private Map<String, Double> values;

    /** Starts from the real fit, whose variables have these values. */
    Assessor(
            Continuation continuation,
            Optimum optimum,
            Map<String, Double> values,
            boolean refitsParameters,
            Catalogue catalogue) {
        this.continuation = continuation;
        this.catalogue = catalogue;
        this.refitsParameters = refitsParameters;
        this.optimum = optimum;
        this.values = values;
    }

    /** Empty if the fit does not converge, or the data cannot be fitted at all. */
    Optional<ValuedModel> assess(Stock data) {
        Tracer tracer = new Tracer();
        StockModel model;
        try {
            model = StockModel.state(
                    new Assessment(data, continuation.assessment().settings()), catalogue, tracer);
        } catch (InputException e) {
            // The settings were tried on data of this shape beforehand, so these values are at fault.
            return Optional.empty();
        }
        Objective objective = tracer.model().compile();
        return (refitsParameters ? refit(objective) : findStates(objective, tracer.variables()))
                .map(value -> new ValuedModel(model, value));
    }

    private Optional<ToDoubleFunction<Var>> refit(Objective objective) {
        Optimum found = objective.minimiseNear(optimum, 1);
        if (found.failure().isPresent()) {
            return Optional.empty();
        }
        optimum = found;
        return Optional.of(found::value);
    }

    private Optional<ToDoubleFunction<Var>> findStates(Objective objective, Map<String, Var> variables) {
        Map<Var, Double> starts = new HashMap<>();
        variables.forEach((name, variable) -> {
            Double known = values.get(name);
            if (known != null) {
                starts.put(variable, known);
            }
        });
        Evaluation found = objective.with(starts).evaluate();
        if (!Double.isFinite(found.objective())) {
            return Optional.empty();
        }
        values = continuation.values(variables, found::value);
        return Optional.of(found::value);
    }
}
