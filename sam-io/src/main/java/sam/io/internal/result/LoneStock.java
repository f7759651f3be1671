package sam.io.internal.result;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import sam.api.AssessmentModel;
import sam.api.result.Fit;
import sam.api.result.FittedSum;
import sam.api.result.ModelResults;
import sam.api.result.ParameterEstimate;
import sam.api.result.SavedModel;
import sam.api.result.SimulatedModel;
import sam.api.result.Simulation;
import sam.api.result.YearSummary;
import sam.multistock.result.CurveValue;
import sam.multistock.result.HaulShare;
import sam.multistock.result.StockCorrelation;
import sam.multistock.result.StockShare;

/** Any one stock's fit, as the results of a model of one. */
public record LoneStock(Fit fit) implements ModelResults {
    @Override
    public AssessmentModel model() {
        return AssessmentModel.of(fit.assessment());
    }

    @Override
    public Map<String, Fit> stocks() {
        return Map.of(model().name(), fit);
    }

    @Override
    public OptionalDouble aic() {
        return fit.aic();
    }

    @Override
    public List<YearSummary> total() {
        return fit.summary();
    }

    @Override
    public List<String> warnings() {
        return fit.warnings();
    }

    @Override
    public SavedModel save() {
        return SavedModel.of(fit.save());
    }

    @Override
    public List<StockShare> shares() {
        return List.of();
    }

    @Override
    public List<ParameterEstimate> parameters() {
        return List.of();
    }

    @Override
    public List<CurveValue> curves() {
        return List.of();
    }

    @Override
    public List<StockCorrelation> correlations() {
        return List.of();
    }

    @Override
    public List<FittedSum> sums() {
        return List.of();
    }

    @Override
    public List<HaulShare> hauls() {
        return List.of();
    }

    @Override
    public SimulatedModel simulate(boolean keepStates, RandomGenerator random) {
        Simulation run = keepStates ? fit.simulateObservations(random) : fit.simulate(random);
        return new SimulatedModel(AssessmentModel.of(run.assessment()), Map.of(model().name(), run.truth()));
    }
}
