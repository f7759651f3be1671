package sam.api.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import sam.api.AssessmentModel;
import sam.multistock.result.CurveValue;
import sam.multistock.result.HaulShare;
import sam.multistock.result.StockCorrelation;
import sam.multistock.result.StockShare;

/** The results of a fit of one or more stocks. Immutable. The framework implements this, and may add to it. */
public interface ModelResults {
    /** The data and settings that were fitted. */
    AssessmentModel model();

    /**
     * Each stock's results, by name. Their objective, verdict and effort are the whole model's, and their observations
     * leave out the sums. One stock of several cannot be saved, simulated or refitted alone.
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

    /** The name under which one of {@link #stocks} is listed. */
    default String nameOf(Fit stock) {
        return stocks().entrySet().stream()
                .filter(each -> each.getValue().equals(stock))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** The first stock's results, which are the only ones unless the model is joint. */
    default Fit first() {
        return stocks().values().iterator().next();
    }

    /** As for {@link Fit#converged}. */
    default boolean converged() {
        return first().converged();
    }

    default Optional<String> failure() {
        return first().failure();
    }

    /** The negative log likelihood of all the stocks' data, with any penalties. */
    default double objective() {
        return first().objective();
    }

    default double maxGradient() {
        return first().maxGradient();
    }

    default int parameterCount() {
        return first().parameterCount();
    }

    default Effort effort() {
        return first().effort();
    }

    /** Empty for a penalised model. */
    OptionalDouble aic();

    /**
     * The stocks together, in the years that all have. Recruitment exists where they recruit at one age. Fbar exists
     * where they have the same Fbar ages, and is the mean over those of F weighted by the stocks' numbers.
     */
    List<YearSummary> total();

    /** As {@link Fit#exploitation}, for the stocks together. */
    default Map<Integer, Estimate> totalExploitation() {
        return model().isJoint() ? Map.of() : first().exploitation();
    }

    /** Something of each stock, and of the total if the model is joint. */
    default <T> ByStock<T> byStock(Function<Fit, T> stock, Supplier<T> total) {
        Map<String, T> each = new LinkedHashMap<>();
        stocks().forEach((name, own) -> each.put(name, model().naming(name, () -> stock.apply(own))));
        return new ByStock<>(each, model().isJoint() ? Optional.of(total.get()) : Optional.empty());
    }

    /** By year and stock, in the years of the total; empty for one stock. */
    List<StockShare> shares();

    /** The parameters that belong to no single stock. */
    List<ParameterEstimate> parameters();

    /** The curves that belong to no single stock. */
    List<CurveValue> curves();

    List<StockCorrelation> correlations();

    List<FittedSum> sums();

    List<HaulShare> hauls();

    /** Those of the whole model, and then each stock's own as {@link AssessmentModel#qualified} words them. */
    List<String> warnings();

    /** What brings this fit back without a search. */
    SavedModel save();

    /**
     * New observations and samples from the estimated parameters.
     *
     * @param keepStates whether they are of the estimated states, or of new ones that follow from the first year's
     */
    SimulatedModel simulate(boolean keepStates, RandomGenerator random);
}
