package sam.core.internal.law;

import java.util.List;
import java.util.random.RandomGenerator;
import sam.autodiff.Var;

/** The law of a step of a process, whose values are a formula in independent innovations. Innovations of zero give its centre. */
public interface ProcessLaw extends Law {
    /** Draws one innovation. */
    double innovation(RandomGenerator random);

    /** The values that some innovations stand for, one for each. */
    List<Var> transform(List<Var> innovations);

    /** How far a value can lie from the centre. */
    default double limit() {
        return Double.POSITIVE_INFINITY;
    }
}
