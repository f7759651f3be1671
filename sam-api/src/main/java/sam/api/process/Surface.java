package sam.api.process;

import java.util.List;
import sam.api.distribution.MultivariateNormal;
import sam.autodiff.Var;

/** A quantity that varies by year and age. */
@FunctionalInterface
public interface Surface {
    Var at(int year, int age);

    /** The law of a latent field. */
    @FunctionalInterface
    interface Law {
        /**
         * The distribution of a year's values, one for each age. An sd of {@link Var#ZERO} makes a value its mean.
         *
         * @param past the earlier years' values, the latest year first; empty in the first year
         */
        MultivariateNormal next(int year, List<List<Var>> past);
    }
}
