package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.result.AgeParameter;
import sam.api.result.Draw;
import sam.api.result.Effort;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.result.ModelOutline;
import sam.api.result.ParameterEstimate;
import sam.api.result.SavedFit;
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

/** The one path by which an assessment is fitted. */
public final class Fitter {
    private final Assessment assessment;
    private final Catalogue catalogue;
    private final long began = System.nanoTime();
    private final Tracer tracer = new Tracer();
    private final StockModel model;
    private final Objective objective;

    /** Builds and compiles the model. */
    public Fitter(Assessment assessment, Catalogue catalogue) {
        this(assessment, catalogue, (stated, density) -> {});
    }

    /** Builds the model, lets the caller add terms to its density, and compiles it. */
    public Fitter(Assessment assessment, Catalogue catalogue, BiConsumer<StockModel, Model> terms) {
        this.assessment = assessment;
        this.catalogue = catalogue;
        model = StockModel.state(assessment, catalogue, tracer);
        terms.accept(model, tracer.model());
        model.traits().fields().forEach(Field::checkEstimable);
        objective = tracer.model().compile();
    }

    public ModelOutline outline() {
        List<ModelOutline.FleetUse> fleets = new ArrayList<>();
        for (Fleet fleet : model.stock().fleets()) {
            List<Observed> cells = model.observed().stream()
                    .filter(cell -> cell.fleet().equals(fleet.name()))
                    .toList();
            int used = (int) cells.stream()
                    .filter(cell -> !Double.isNaN(cell.site().value()))
                    .count();
            fleets.add(new ModelOutline.FleetUse(
                    fleet,
                    used,
                    cells.size() - used,
                    fleet.years().size() * fleet.ages().size() - cells.size()));
        }
        return new ModelOutline(
                fleets, model.fbarAges(), objective.parameterCount(), objective.latentCount(), model.warnings());
    }

    public Fit fit(int threads, boolean biasCorrect) {
        return results(objective.minimise(threads), biasCorrect);
    }

    /** Fits from starts that are each moved by the next shift, on the working scale. */
    public Fit fitDisplaced(DoubleSupplier shifts, int threads) {
        Map<Var, Double> starts = new HashMap<>();
        tracer.variables().values().forEach(each -> starts.put(each, tracer.start(each) + shifts.getAsDouble()));
        return results(objective.with(starts).minimise(threads), false);
    }

    /** Fits from where another fit ended. */
    public Fit refit(Fit parent, int threads, boolean biasCorrect) {
        return results(objective.minimiseNear(FittedModel.of(parent).source().optimum(), threads), biasCorrect);
    }

    /** Brings back a fit of this model. */
    public Fit restore(SavedFit saved, int threads, boolean biasCorrect) {
        Optimum optimum;
        try {
            optimum = objective.restore(saved.optimum(), threads);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "the saved fit is not one of the model as this program and its plugins build it: " + e.getMessage(),
                    e);
        }
        return results(optimum, biasCorrect || saved.biasCorrected(), saved::seconds);
    }

    private Fit results(Optimum optimum, boolean biasCorrect) {
        return results(optimum, biasCorrect, () -> (System.nanoTime() - began) / 1e9);
    }

    private Fit results(Optimum optimum, boolean biasCorrect, DoubleSupplier seconds) {
        Estimates estimates = new Estimates(assessment.stock(), model, objective, optimum);
        Draw mode = model.read(optimum::value);
        List<YearSummary> summary = estimates.summary();
        List<ParameterEstimate> parameters = estimates.parameters();
        List<AgeParameter> ageParameters = estimates.ageParameters();
        List<FittedObservation> observations = estimates.observations();
        List<SmootherSummary> smoothers = estimates.smoothers();
        List<String> warnings = new ArrayList<>(model.warnings());
        warnings.addAll(Estimates.warnings(parameters));
        Estimates.exactFits(ageParameters, assessment.stock()).forEach(warnings::add);
        optimum.otherMinimum().ifPresent(other -> warnings.add(otherOptimum(other - optimum.objective())));
        List<YearMeans> means = biasCorrect && optimum.failure().isEmpty() ? means(optimum) : List.of();
        Map<String, Double> values = new HashMap<>();
        tracer.variables().forEach((name, variable) -> values.put(name, optimum.value(variable)));
        Effort effort = new Effort(optimum.gradients(), optimum.factorisations(), seconds.getAsDouble());
        FittedModel.Source source = new FittedModel.Source(
                model, optimum, mode, new Simulating(assessment, catalogue, values), tracer.variables());
        return new FittedModel(
                assessment,
                source,
                objective.parameterCount(),
                summary,
                means,
                ageParameters,
                parameters,
                observations,
                estimates.fields(),
                smoothers,
                List.copyOf(warnings),
                effort);
    }

    /** The mean of g is the objective's slope in ε at zero, with ε g added to the joint density (Thorson and Kristensen 2016). */
    private List<YearMeans> means(Optimum optimum) {
        Model joint = tracer.model();
        List<List<Var>> probes = new ArrayList<>();
        for (YearState year : model.years()) {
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
        for (YearState year : model.years()) {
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

    private static String otherOptimum(double gap) {
        String text = gap > 0
                ? "the model has another optimum, whose objective is %.2f higher"
                : "this is a local optimum: another start led to an objective %.2f lower, but did not converge";
        return String.format(Locale.ROOT, text, Math.abs(gap)) + ". 'sam jitter' looks for more";
    }
}
