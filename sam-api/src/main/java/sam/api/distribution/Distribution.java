package sam.api.distribution;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import sam.autodiff.Var;

/**
 * A family of distributions of one number. Its arguments choose one of them, as a mean and an sd do. The first argument is
 * a location, which can be any number: residuals and scores average over what is unknown in it, and hold the others.
 */
public interface Distribution {
    /** Minus the log of the density or of the probability mass, with its constants. */
    Var negativeLogDensity(Var value, List<Var> arguments);

    /** The log of the probability of this value or a lower one. It is given constants, except for a detection limit. */
    Var logProbability(Var value, List<Var> arguments);

    /** A random value. The arguments are constants. */
    double draw(List<Var> arguments, RandomGenerator random);

    /** Whether its values are whole numbers. */
    default boolean isDiscrete() {
        return false;
    }

    /** The value as a residual that is nearly standard normal. It saves the optimiser most of its steps. */
    default Optional<Standardised> standardise(Var value, List<Var> arguments) {
        return Optional.empty();
    }

    /** A value's distance from its centre over a scale, and the log of that scale. */
    record Standardised(Var residual, Var logScale) {}
}
