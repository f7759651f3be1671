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

    default JointAssessment assessment() {
        return JointAssessment.of(model().model());
    }

    default Fit stock(String name) {
        return model().stock(name);
    }

    default boolean converged() {
        return model().converged();
    }

    default Optional<String> failure() {
        return model().failure();
    }

    default double objective() {
        return model().objective();
    }

    default double maxGradient() {
        return model().maxGradient();
    }

    default int parameterCount() {
        return model().parameterCount();
    }

    default OptionalDouble aic() {
        return model().aic();
    }

    default List<YearSummary> total() {
        return model().total();
    }

    default List<StockShare> shares() {
        return model().shares();
    }

    default List<ParameterEstimate> parameters() {
        return model().parameters();
    }

    default List<CurveValue> curves() {
        return model().curves();
    }

    default List<StockCorrelation> correlations() {
        return model().correlations();
    }

    default List<HaulShare> hauls() {
        return model().hauls();
    }

    default List<String> warnings() {
        return model().warnings();
    }

    default Effort effort() {
        return model().effort();
    }

    default List<SummedObservation> observations() {
        return model().sums().stream()
                .flatMap(sum -> sum.observations().stream())
                .toList();
    }

    default SavedJointFit save() {
        return SavedJointFit.of(model().save());
    }

    default JointSimulation simulate(RandomGenerator random) {
        return JointSimulation.of(model().simulate(false, random));
    }

    default JointSimulation simulateObservations(RandomGenerator random) {
        return JointSimulation.of(model().simulate(true, random));
    }
}
