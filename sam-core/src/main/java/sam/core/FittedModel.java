package sam.core;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import sam.api.observation.StockYear;
import sam.api.result.Draw;
import sam.api.result.Fit;
import sam.api.result.ModelResults;
import sam.autodiff.Var;
import sam.core.internal.fit.StockFit;

/**
 * A fitted model of one or more stocks, with all that an analysis needs of it. It is immutable, and safe to share
 * between threads. The framework implements this, and may add to it.
 */
public interface FittedModel extends ModelResults {
    /** The stocks' states, from which a quantity can be derived. */
    @FunctionalInterface
    interface States {
        StockYear year(String stock, int year);
    }

    /**
     * The whole model that one stock's results belong to.
     *
     * @throws IllegalArgumentException if {@link Sam} did not make the fit
     */
    static FittedModel of(Fit fit) {
        return StockFit.ofAny(fit).whole();
    }

    /**
     * The same, for work that takes a stock as the whole model.
     *
     * @throws sam.api.InputException if the stock is one of several
     */
    static FittedModel alone(Fit fit) {
        return StockFit.of(fit).whole();
    }

    /**
     * All parameters and states, drawn from their joint normal distribution, by stock.
     *
     * @throws IllegalStateException if the fit did not converge
     */
    Map<String, Draw> draw(RandomGenerator random);

    /** The covariance of some derived quantities, by the delta method. It is NaN if the fit did not converge. */
    double[][] covariance(Function<States, List<Var>> quantities);
}
