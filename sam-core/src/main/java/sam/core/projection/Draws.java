package sam.core.projection;

import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * The futures that a projection runs side by side. The first of them are the same however many there are.
 *
 * @param count how many there are
 */
public record Draws(RandomStreams streams, int count, Errors errors) {
    /** What is random in them. */
    public enum Errors {
        /** Nothing, and the processes have no error at all. */
        NONE,
        /** Nothing, and each process error is at the centre of its law. */
        CENTRAL,
        /** The process errors. */
        PROCESS,
        /** Those, and the states that the projection starts from, which have the fit's uncertainty. */
        PROCESS_AND_STATES
    }

    /** One future with no errors. */
    public static final Draws NO_ERRORS = new Draws(new RandomStreams(0), 1, Errors.NONE);

    /** Whether the process errors are drawn. */
    public boolean isRandom() {
        return errors == Errors.PROCESS || errors == Errors.PROCESS_AND_STATES;
    }

    /** One innovation for each future; zeros if they are not random. */
    double[] innovations(ToDoubleFunction<RandomGenerator> law, RandomGenerator random) {
        double[] column = new double[count];
        for (int i = 0; isRandom() && i < count; i++) {
            column[i] = law.applyAsDouble(random);
        }
        return column;
    }
}
