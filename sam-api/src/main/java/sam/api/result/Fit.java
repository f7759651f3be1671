package sam.api.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.ModelKeys;

/** A fitted model. Immutable. The framework implements this, and may add to it. */
public interface Fit {
    /** The data and settings that were fitted. */
    Assessment assessment();

    /** The part of the data that the model used: its fleets and years, with older ages gathered if it has a {@code plusGroup}. */
    Stock stock();

    /** Whether the oldest age holds all older fish too. */
    boolean hasPlusGroup();

    /**
     * Whether the largest gradient is below 1e-4 and the Hessian is positive definite, leaving aside parameters at a
     * boundary. If not, the estimates are those of the last point reached, have no limits, and must not be used.
     */
    default boolean converged() {
        return failure().isEmpty();
    }

    /** Why the fit did not converge: the stage, and the parameters at fault. */
    Optional<String> failure();

    /** The negative log likelihood by the Laplace approximation, with any penalties; NaN if there is none. */
    double objective();

    double maxGradient();

    /** How many outer parameters were estimated. */
    int parameterCount();

    /** Empty for a penalised model, for which AIC does not hold. */
    OptionalDouble aic();

    /** The ages that Fbar averages over. */
    Range fbarAges();

    /** Whether Fbar is weighted by each year's numbers on 1 January. */
    default boolean isFbarByNumbers() {
        return assessment().settings().get(ModelKeys.FBAR_BY_NUMBERS);
    }

    /** One row for each year. */
    List<YearSummary> summary();

    /** The bias-corrected means, one row for each year; empty unless they were asked for and the fit converged. */
    List<YearMeans> means();

    /** One year's row of the summary. */
    default YearSummary year(int year) {
        return summary().stream()
                .filter(row -> row.year() == year)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(year + " is not a year of this model"));
    }

    /** The exploitation rate, which is the catch in weight over the biomass on 1 January, in order of the years that have a catch. */
    default Map<Integer, Estimate> exploitation() {
        return Map.of();
    }

    /** Numbers at age at the start of each year. */
    Table numbers();

    /** F at age, summed over the catch fleets. */
    Table fishingMortality();

    /** F at age of one of the catch fleets of {@link #stock}; 0 at an age that it does not fish. */
    Table fishingMortality(Fleet fleet);

    /**
     * What the recruitment model gives for SSBs up to just beyond the largest: as in the last year, with covariates at
     * their mean effect, and with no error. It is empty if recruits depend on the year before's, or the fit failed.
     */
    List<RecruitmentPoint> recruitmentCurve();

    List<AgeParameter> ageParameters();

    List<ParameterEstimate> parameters();

    /** By year, fleet and age. */
    List<FittedObservation> observations();

    /** The random fields, each by year and age up to ten years past its table; empty for a model with none. */
    List<FieldValue> fields();

    /** The latent series and fields of the components, what they report, and the quantities that drift or are scaled. */
    default List<DerivedValue> derived() {
        return List.of();
    }

    /** The penalised curves; empty for a model without penalties. */
    List<SmootherSummary> smoothers();

    /** The assessment's warnings, then the fit's own. */
    List<String> warnings();

    /** What the search cost; for a fit that was restored, the search that found it. */
    Effort effort();

    /** What brings this fit back without a search. */
    SavedFit save();

    /**
     * All parameters and states, drawn from their joint normal distribution.
     *
     * @throws IllegalStateException if the fit did not converge
     */
    Draw draw(RandomGenerator random);

    /** New states and observations, from the estimated parameters and the first year's estimated states. */
    Simulation simulate(RandomGenerator random);

    /** New observations of the estimated states. */
    Simulation simulateObservations(RandomGenerator random);
}
