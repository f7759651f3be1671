package sam.api.process;

import java.util.List;
import sam.api.distribution.Normal;
import sam.autodiff.Var;

/** A quantity that varies by year. */
@FunctionalInterface
public interface Series {
    Var at(int year);

    /** The law of a latent series. */
    @FunctionalInterface
    interface Law {
        /**
         * The distribution of a year's value. An sd of {@link Var#ZERO} makes the value its mean.
         *
         * @param past the earlier values, the latest first; empty in the first year
         */
        Normal next(int year, List<Var> past);
    }
}
