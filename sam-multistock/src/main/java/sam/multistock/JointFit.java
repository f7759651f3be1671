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

/**
 * A fitted joint model.
 *
 * @deprecated use {@link sam.core.FittedModel}, for any number of stocks
 */
@Deprecated
public interface JointFit {
    Map<String, Fit> stocks();

    default FittedModel model() {
        return FittedModel.of(stocks().values().iterator().next());
    }

    JointAssessment assessment();

    default Fit stock(String name) {
        return model().stock(name);
    }

    default boolean converged() {
        return model().converged();
    }

    Optional<String> failure();

    double objective();

    double maxGradient();

    int parameterCount();

    OptionalDouble aic();

    List<YearSummary> total();

    List<StockShare> shares();

    List<ParameterEstimate> parameters();

    List<CurveValue> curves();

    List<StockCorrelation> correlations();

    List<HaulShare> hauls();

    List<String> warnings();

    Effort effort();

    List<SummedObservation> observations();

    SavedJointFit save();

    JointSimulation simulate(RandomGenerator random);

    JointSimulation simulateObservations(RandomGenerator random);
}
