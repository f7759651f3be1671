package sam.core;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import sam.api.data.Fleet;
import sam.api.result.Draw;
import sam.api.result.Fit;
import sam.api.result.ModelResults;
import sam.autodiff.Sampling;
import sam.autodiff.Var;
import sam.core.internal.Part;

/**
 * A fitted model of one or more stocks, with all that an analysis needs of it. It is immutable, and safe to share
 * between threads. The framework implements this, and may add to it.
 */
public interface FittedModel extends ModelResults {
    /** What a warning says before the names of the parameters that no data bear on. */
    String NOT_ESTIMATED = "no data bear on, and so not estimated: ";

    /** How the warning begins that says what the scale of a stock hangs on. Its figures differ from fit to fit. */
    String WEAK_SCALE = "the scale of the stock is weakly determined: ";

    /**
     * The whole model that one stock's results belong to.
     *
     * @throws IllegalArgumentException if {@link Sam} did not make the fit
     */
    static FittedModel of(Fit fit) {
        return (FittedModel) Part.of(fit).whole();
    }

    /**
     * The same, for work that takes a stock as the whole model.
     *
     * @throws sam.api.InputException if the stock is one of several
     */
    static FittedModel alone(Fit fit) {
        Part.of(fit).requireAlone();
        return of(fit);
    }

    /**
     * All parameters and states, drawn from their joint normal distribution, by stock.
     *
     * @throws IllegalStateException if the fit did not converge
     */
    Map<String, Draw> draw(RandomGenerator random);

    /** The estimates of some derived quantities. */
    double[] values(Function<States, List<Var>> quantities);

    /** Their standard errors, which cost less than the {@link #covariance}. */
    double[] sds(Function<States, List<Var>> quantities);

    /** The covariance of some derived quantities, by the delta method. It is NaN if the fit did not converge. */
    double[][] covariance(Function<States, List<Var>> quantities);

    /**
     * Predicts observations of one of a stock's fleets, each taken alone. The fit must have converged.
     *
     * @param observed by age, on the natural scale; one with no {@link States#logPrediction} gets no prediction
     */
    Map<Integer, Predictive> predict(String stock, String fleet, int year, Map<Integer, Double> observed);

    /** The last row of one of a stock's fleets that says anything: an observation, its part of a sum, or a closure. */
    int lastDataYear(String stock, Fleet fleet);

    /** How many states the F processes have in a year. */
    int fishingStates();

    /**
     * Samples the posterior of all parameters and states. The fit must have converged.
     *
     * @param progress is told how many transitions are done, warm-up included
     * @throws sam.api.InputException if the posterior has no mode to start from
     */
    PosteriorDraws sample(Sampling sampling, int threads, IntConsumer progress);

    /** See {@link sam.autodiff.Sampler#logRatios}. The fit must have converged. */
    double[] logRatios(int count, boolean parameters, long seed);

    /** What residuals are made from. The fit must have converged. */
    Innovations innovations();

    /**
     * Compiles the model anew, with the data as variables. The fit must have converged.
     *
     * @throws sam.api.InputException for a joint model
     */
    Sensitivity sensitivity();
}
