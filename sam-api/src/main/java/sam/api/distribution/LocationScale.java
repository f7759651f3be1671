package sam.api.distribution;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import sam.autodiff.Var;

/** The family of location + scale × z, given the distribution of z. Its arguments are the location and the log of the scale. */
public interface LocationScale extends Distribution {
    /** Minus the log of the density of z. */
    Var negativeLogDensity(Var z);

    /** The log of the distribution function of z. */
    Var logProbability(Var z);

    /** A random z. */
    double draw(RandomGenerator random);

    @Override
    default Var negativeLogDensity(Var value, List<Var> arguments) {
        return arguments.get(1).plus(negativeLogDensity(z(value, arguments)));
    }

    @Override
    default Var logProbability(Var value, List<Var> arguments) {
        return logProbability(z(value, arguments));
    }

    @Override
    default double draw(List<Var> arguments, RandomGenerator random) {
        return arguments.get(0).value() + Math.exp(arguments.get(1).value()) * draw(random);
    }

    @Override
    default Optional<Standardised> standardise(Var value, List<Var> arguments) {
        return Optional.of(new Standardised(z(value, arguments), arguments.get(1)));
    }

    private static Var z(Var value, List<Var> arguments) {
        return value.minus(arguments.get(0)).times(arguments.get(1).negate().exp());
    }
}
