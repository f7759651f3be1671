package sam.multistock.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import sam.api.result.Effort;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.YearSummary;
import sam.autodiff.Optimum;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.JointSimulation;
import sam.multistock.SavedJointFit;
import sam.multistock.internal.model.JointModel;
import sam.multistock.result.CurveValue;
import sam.multistock.result.HaulShare;
import sam.multistock.result.StockCorrelation;
import sam.multistock.result.StockShare;
import sam.multistock.result.SummedObservation;

/** The results of a joint fit, and the model that they came from. */
public record FittedJoint(
        Source source,
        int parameterCount,
        Map<String, Fit> stocks,
        List<YearSummary> total,
        List<StockShare> shares,
        List<ParameterEstimate> parameters,
        List<CurveValue> curves,
        List<StockCorrelation> correlations,
        List<SummedObservation> observations,
        List<HaulShare> hauls,
        List<String> warnings,
        Effort effort)
        implements JointFit {
    /** What analyses start from. Looking an expression up in the optimum is not safe for two threads at once. */
    public record Source(JointModel model, Optimum optimum, JointSimulating simulating) {}

    /** The model behind a fit that the framework made. */
    public static FittedJoint of(JointFit fit) {
        if (fit instanceof FittedJoint fitted) {
            return fitted;
        }
        throw new IllegalArgumentException(
                "this needs a fit that JointSam made, not a " + fit.getClass().getName());
    }

    @Override
    public JointAssessment assessment() {
        return source.simulating().assessment();
    }

    @Override
    public Optional<String> failure() {
        return source.optimum().failure();
    }

    @Override
    public double objective() {
        return source.optimum().objective();
    }

    @Override
    public double maxGradient() {
        return source.optimum().maxGradient();
    }

    @Override
    public OptionalDouble aic() {
        return source.model().penalised()
                ? OptionalDouble.empty()
                : OptionalDouble.of(2 * objective() + 2 * parameterCount);
    }

    @Override
    public SavedJointFit save() {
        boolean biasCorrected =
                stocks.values().stream().anyMatch(stock -> !stock.means().isEmpty());
        return new SavedJointFit(assessment(), source.optimum().save(), biasCorrected, effort.seconds());
    }

    @Override
    public JointSimulation simulate(RandomGenerator random) {
        return source.simulating().run(true, random);
    }

    @Override
    public JointSimulation simulateObservations(RandomGenerator random) {
        return source.simulating().run(false, random);
    }

    @Override
    public String toString() {
        return "joint fit of " + stocks.keySet() + ": " + failure().orElse("objective " + objective());
    }
}
