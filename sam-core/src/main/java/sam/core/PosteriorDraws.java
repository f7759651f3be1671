package sam.core;

import java.util.List;
import java.util.function.Function;
import sam.autodiff.Sample;
import sam.autodiff.Var;

/**
 * Draws of a model's parameters and states from their posterior, one chain after another. They are safe to share between
 * threads. The framework implements this, and may add to it.
 */
public interface PosteriorDraws {
    /**
     * A prior that was added because the likelihood alone leaves a parameter or a state free to run off.
     *
     * @param name as {@link sam.api.AssessmentModel#qualified} gives it
     */
    record DefaultPrior(String name, String distribution) {}

    List<DefaultPrior> priors();

    List<Sample.Transition> transitions();

    /** By quantity, its value in each draw. */
    double[][] values(Function<States, List<Var>> quantities);

    /**
     * One parameter in each draw, on its natural scale.
     *
     * @param name as {@link sam.api.AssessmentModel#qualified} gives it
     * @throws IllegalArgumentException if the model has none of that name
     */
    double[] parameter(String name);

    /** Recruitment, SSB, Fbar, catch and TSB in each draw of one stock's year. One that the stock lacks is NaN. */
    double[][] summary(String stock, int year);

    /** The same for a joint model's stocks together. */
    double[][] total(int year);

    /**
     * The fit, with these draws in place of its normal approximation wherever it is drawn from: in forecasts, reference
     * points and tests of harvest rules. Its estimates and limits are as before.
     */
    FittedModel fit();
}
