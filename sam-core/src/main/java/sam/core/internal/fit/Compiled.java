package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.checks.Slips;
import sam.api.data.Fleet;
import sam.api.result.AgeParameter;
import sam.api.result.Draw;
import sam.api.result.Effort;
import sam.api.result.FittedObservation;
import sam.api.result.ModelOutline;
import sam.api.result.ParameterEstimate;
import sam.api.result.SmootherSummary;
import sam.api.result.YearMeans;
import sam.api.result.YearSummary;
import sam.autodiff.Evaluation;
import sam.autodiff.Model;
import sam.autodiff.Objective;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.Field;
import sam.core.internal.model.Observed;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** A traced model once it is compiled: its searches, and the results of each stock in it. */
public final class Compiled {
    private final Tracer tracer;
    private final Objective objective;

    public Compiled(Tracer tracer, Collection<StockModel> stocks) {
        stocks.forEach(stock -> stock.traits().fields().forEach(Field::checkEstimable));
        this.tracer = tracer;
        objective = tracer.model().compile();
    }

    public Objective objective() {
        return objective;
    }

    Map<String, Var> variables() {
        return tracer.variables();
    }

    /** Searches from starts that are each moved by the next shift, on the working scale. */
    public Optimum displaced(DoubleSupplier shifts, int threads) {
        Map<Var, Double> starts = new HashMap<>();
        tracer.variables().values().forEach(each -> starts.put(each, tracer.start(each) + shifts.getAsDouble()));
        return objective.with(starts).minimise(threads);
    }

    /** The end of an earlier search. */
    public Optimum restore(String saved, int threads) {
        try {
            return objective.restore(saved, threads);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "the saved fit is not one of the model as this program and its plugins build it: " + e.getMessage(),
                    e);
        }
    }

    /** The parameters and latent variables by name, on the working scale. */
    public Map<String, Double> values(Optimum optimum) {
        Map<String, Double> values = new HashMap<>();
        tracer.variables().forEach((name, variable) -> values.put(name, optimum.value(variable)));
        return values;
    }

    public ModelOutline outline(StockModel model, Assessment assessment) {
        List<ModelOutline.FleetUse> fleets = model.stock().fleets().stream()
                .map(fleet -> use(
                        fleet,
                        model.observed().stream()
                                .filter(cell -> cell.fleet().equals(fleet.name()))
                                .toList()))
                .toList();
        return new ModelOutline(
                fleets,
                model.fbarAges(),
                objective.parameterCount(),
                objective.latentCount(),
                warnings(model, assessment));
    }

    private static List<String> warnings(StockModel model, Assessment assessment) {
        return Stream.concat(model.warnings().stream(), Slips.untold(assessment).stream())
                .toList();
    }

    /** What becomes of a fleet's table, of which these cells were stated. */
    public static ModelOutline.FleetUse use(Fleet fleet, List<Observed> cells) {
        int used = (int) cells.stream()
                .filter(cell -> !Double.isNaN(cell.site().value()))
                .count();
        return new ModelOutline.FleetUse(
                fleet,
                used,
                cells.size() - used,
                fleet.years().size() * fleet.ages().size() - cells.size());
    }

    /**
     * One stock's results.
     *
     * @param general the warnings that concern the whole model
     */
    StockFit results(
            ModelFit whole,
            StockModel model,
            Optimum optimum,
            Assessment assessment,
            List<YearMeans> means,
            List<String> general,
            double seconds) {
        Var size = WeakParameters.size(model);
        StockScale scale = new StockScale(model);
        Estimates estimates = new Estimates(assessment.stock(), model, objective, optimum);
        Draw mode = model.read(optimum::value);
        List<YearSummary> summary = estimates.summary();
        List<ParameterEstimate> parameters = estimates.parameters();
        List<AgeParameter> ageParameters = estimates.ageParameters();
        List<FittedObservation> observations = estimates.observations();
        List<SmootherSummary> smoothers = estimates.smoothers();
        List<String> warnings = new ArrayList<>(warnings(model, assessment));
        warnings.addAll(Estimates.oddities(model, summary));
        warnings.addAll(Limits.warnings(parameters));
        warnings.addAll(Estimates.exactFits(ageParameters, assessment.stock()));
        warnings.addAll(WeakParameters.warnings(
                model, assessment.settings().parameterRules(), new Limits(objective, optimum), size));
        scale.warning(new Limits(objective, optimum)).ifPresent(warnings::add);
        warnings.addAll(general);
        return new StockFit(
                whole,
                assessment,
                new StockFit.Source(model, optimum, mode),
                objective.parameterCount(),
                summary,
                means,
                ageParameters,
                parameters,
                observations,
                estimates.fields(),
                estimates.derived(),
                smoothers,
                List.copyOf(warnings),
                new Effort(optimum.gradients(), optimum.factorisations(), seconds));
    }

    /** The mean of g is the objective's slope in ε at zero, with ε g added to the joint density (Thorson and Kristensen 2016). */
    public List<YearMeans> means(List<YearState> years, Optimum optimum) {
        Model joint = tracer.model();
        List<List<Var>> probes = new ArrayList<>();
        for (YearState year : years) {
            probes.add(Estimates.quantities(year).stream()
                    .map(quantity -> {
                        Var epsilon = joint.parameter("epsilon", 0);
                        joint.add(epsilon.times(quantity.orElse(Var.ZERO)));
                        return epsilon;
                    })
                    .toList());
        }
        Evaluation at = joint.compile().startingAt(optimum).evaluate();
        List<YearMeans> means = new ArrayList<>();
        for (YearState year : years) {
            double[] slopes =
                    probes.get(means.size()).stream().mapToDouble(at::slope).toArray();
            means.add(new YearMeans(
                    year.year(),
                    slopes[0],
                    slopes[1],
                    slopes[2],
                    year.hasCatchWeights() ? slopes[3] : Double.NaN,
                    slopes[4]));
        }
        return List.copyOf(means);
    }

    /** What to say if the search met another optimum. */
    public static Optional<String> otherOptimum(Optimum optimum) {
        return optimum.otherMinimum().stream()
                .map(other -> other - optimum.objective())
                .mapToObj(gap -> String.format(
                                Locale.ROOT,
                                gap > 0
                                        ? "the model has another optimum, whose objective is %.2f higher"
                                        : "this is a local optimum: another start led to an objective %.2f lower, but did not converge",
                                Math.abs(gap))
                        + ". 'sam jitter' looks for more")
                .findFirst();
    }
}
