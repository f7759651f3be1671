package sam.multistock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import sam.api.result.Effort;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.YearSummary;
import sam.core.FittedModel;
import sam.multistock.result.CurveValue;
import sam.multistock.result.HaulShare;
import sam.multistock.result.StockCorrelation;
import sam.multistock.result.StockShare;
import sam.multistock.result.SummedObservation;

/** A fitted model behind the interface that it replaces. */
@Deprecated
record ForwardedFit(FittedModel model) implements JointFit {
    @Override
    public Map<String, Fit> stocks() {
        return model.stocks();
    }

    @Override
    public JointAssessment assessment() {
        return JointAssessment.of(model.model());
    }

    @Override
    public Optional<String> failure() {
        return model.failure();
    }

    @Override
    public double objective() {
        return model.objective();
    }

    @Override
    public double maxGradient() {
        return model.maxGradient();
    }

    @Override
    public int parameterCount() {
        return model.parameterCount();
    }

    @Override
    public OptionalDouble aic() {
        return model.aic();
    }

    @Override
    public List<YearSummary> total() {
        return model.total();
    }

    @Override
    public List<StockShare> shares() {
        return model.shares();
    }

    @Override
    public List<ParameterEstimate> parameters() {
        return model.parameters();
    }

    @Override
    public List<CurveValue> curves() {
        return model.curves();
    }

    @Override
    public List<StockCorrelation> correlations() {
        return model.correlations();
    }

    @Override
    public List<HaulShare> hauls() {
        return model.hauls();
    }

    @Override
    public List<String> warnings() {
        return model.warnings();
    }

    @Override
    public Effort effort() {
        return model.effort();
    }

    @Override
    public List<SummedObservation> observations() {
        return model.sums().stream().flatMap(sum -> sum.observations().stream()).toList();
    }

    @Override
    public SavedJointFit save() {
        return SavedJointFit.of(model.save());
    }

    @Override
    public JointSimulation simulate(RandomGenerator random) {
        return JointSimulation.of(model.simulate(false, random));
    }

    @Override
    public JointSimulation simulateObservations(RandomGenerator random) {
        return JointSimulation.of(model.simulate(true, random));
    }
}
