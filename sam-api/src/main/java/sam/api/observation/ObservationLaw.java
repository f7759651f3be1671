package sam.api.observation;

import java.util.AbstractList;
import java.util.List;
import sam.api.distribution.Distribution;
import sam.api.distribution.LocationScale;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.Normal;
import sam.autodiff.Var;

/**
 * The distribution of what a fleet observes in one year, as a chain of parts, each given those before it. There is one
 * part for each age. The likelihood, simulated data, residuals and scores all follow from it.
 */
@FunctionalInterface
public interface ObservationLaw {
    /** The distribution of one part. */
    record Part(Distribution distribution, List<Var> arguments) {
        public Part {
            arguments = List.copyOf(arguments);
        }

        public static Part of(Distribution distribution, Var... arguments) {
            return new Part(distribution, List.of(arguments));
        }
    }

    /** Log observations with these means, sds and correlation, whose innovations have the given family. */
    static ObservationLaw of(MultivariateNormal errors, LocationScale innovations) {
        return earlier -> {
            // A view, since most correlations look at one earlier element or none.
            Normal next = errors.correlation().next(new AbstractList<>() {
                @Override
                public Var get(int i) {
                    return earlier.get(i)
                            .minus(errors.means().get(i))
                            .times(errors.sds().get(i).log().negate().exp());
                }

                @Override
                public int size() {
                    return earlier.size();
                }
            });
            Var sd = errors.sds().get(earlier.size());
            return Part.of(
                    innovations,
                    errors.means().get(earlier.size()).plus(sd.times(next.mean())),
                    sd.log().plus(next.sd().log()));
        };
    }

    /** The distribution of the part that follows these values of the first ones. */
    Part next(List<Var> earlier);

    /**
     * The parts' values. They are the log observations themselves, unless the model is a composition.
     * A map between continuous values must have a Jacobian of 1, as that
     * to log ratios and the log total has.
     */
    default List<Var> toParts(List<Var> logObservations) {
        return logObservations;
    }

    /** The inverse of {@link #toParts}. */
    default List<Var> toLogObservations(List<Var> parts) {
        return parts;
    }
}
