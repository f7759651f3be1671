package sam.api.observation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import sam.api.data.Fleet;
import sam.api.distribution.MultivariateNormal;
import sam.api.plugin.Component;
import sam.api.plugin.Scale;
import sam.autodiff.Var;

/** How one fleet's observations are distributed about their predictions. */
public interface ObservationModel<O extends Record> extends Component<O> {
    /** Declares the parameters, once for each fleet, and returns the formula. */
    Formula define(O options, Context context);

    /** What it is, and which of a fleet's settings it takes. The framework refuses the others. */
    default Set<Feature> features() {
        return Set.of(Feature.SDS);
    }

    /**
     * Options with lighter tails, if it has any. Under heavy tails the Laplace approximation may have no minimum, and a fit
     * that fails is tried again with these, with a warning.
     */
    default Optional<O> withLighterTails(O options) {
        return Optional.empty();
    }

    /** What the framework must know of a model. More may be added. */
    enum Feature {
        /** It takes {@link Year#errors}, and so the fleet's sds and correlation. */
        SDS,
        /**
         * It describes the proportions at age and their total. So it needs two ages, and takes nothing that is said of single
         * observations: weights, extra sds, given correlations or a detection limit.
         */
        COMPOSITION,
        /** It takes {@link Year#sampleSize}. An observation of zero is then a count, and its log is minus infinity. */
        SAMPLE_SIZES,
        /**
         * Its parts are of {@code NormalMixture}, with the fleet's {@code heavyTails}, which it takes. Residuals and scores then have a
         * closed form, and a missing observation is latent where that differs from leaving it out.
         */
        NORMAL,
        /** It takes {@link Context#isMeanUnbiased}. */
        MEAN_UNBIASED
    }

    /** The formula for one year. */
    @FunctionalInterface
    interface Formula {
        ObservationLaw law(Year year);
    }

    /** What is predicted for one year. The framework implements this, and may add to it. */
    interface Year {
        int year();

        /** One or more, ascending. Those whose observation is missing may be left out. */
        List<Integer> ages();

        /** One for each age, after any ageing error. */
        List<Var> logPredictions();

        /** The log predictions with the fleet's sds and correlation, for a model with {@link Feature#SDS}. */
        MultivariateNormal errors();

        /** How many fish the ages stand for, at least 1, for a model with {@link Feature#SAMPLE_SIZES}. */
        double sampleSize();
    }

    /** The fleet in its model. The framework implements this, and may add to it. */
    interface Context {
        Fleet fleet();

        /** The share of t(3) that the user wants in normal errors. */
        double heavyTails();

        /** Whether the user wants a prediction to be the mean of its observation, and not the median. */
        boolean isMeanUnbiased();

        /** Declares a parameter, which the results call {@code name.FLEET}. The start and the result are on the natural scale. */
        Var parameter(String name, Scale scale, double start);
    }
}
