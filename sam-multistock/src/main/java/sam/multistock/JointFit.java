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
import sam.multistock.result.CurveValue;
import sam.multistock.result.HaulShare;
import sam.multistock.result.StockCorrelation;
import sam.multistock.result.StockShare;
import sam.multistock.result.SummedObservation;

/** A fitted joint model. Immutable. The framework implements this, and may add to it. */
public interface JointFit {
    JointAssessment assessment();

    /** As for {@link Fit#converged}. */
    default boolean converged() {
        return failure().isEmpty();
    }

    Optional<String> failure();

    /** The negative log likelihood of all the stocks' data, with any penalties. */
    double objective();

    double maxGradient();

    int parameterCount();

    /** Empty for a penalised model. */
    OptionalDouble aic();

    /**
     * Each stock's results, by name. Their objective, verdict and effort are the whole model's, and their observations
     * leave out the sums. One stock alone cannot be saved, simulated or refitted.
     */
    Map<String, Fit> stocks();

    /** One stock's results. */
    default Fit stock(String name) {
        Fit fit = stocks().get(name);
        if (fit == null) {
            throw new IllegalArgumentException("there is no stock named '" + name + "' among " + stocks().keySet());
        }
        return fit;
    }

    /**
     * The stocks together, in the years that all have. Recruitment exists where they recruit at one age. Fbar exists
     * where they have the same Fbar ages, and is the mean over those of F weighted by the stocks' numbers.
     */
    List<YearSummary> total();

    /** By year and stock, in the years of the total. */
    List<StockShare> shares();

    /** The parameters that belong to no single stock. */
    List<ParameterEstimate> parameters();

    List<CurveValue> curves();

    List<StockCorrelation> correlations();

    /** By fleet, year and age. */
    List<SummedObservation> observations();

    List<HaulShare> hauls();

    /** Those of the whole model, and then each stock's own after its name. */
    List<String> warnings();

    Effort effort();

    SavedJointFit save();

    /** New states, observations and samples, from the estimated parameters and the first year's estimated states. */
    JointSimulation simulate(RandomGenerator random);

    /** New observations and samples of the estimated states. */
    JointSimulation simulateObservations(RandomGenerator random);
}
