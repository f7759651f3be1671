package sam.multistock;

import java.util.random.RandomGenerator;
import sam.api.result.SavedModel;
import sam.core.Sam;
import sam.multistock.result.JointOutline;

/**
 * Fits joint models. Each method is that of {@link Sam}, for several stocks. Immutable, and safe to share between threads.
 *
 * @deprecated use {@link sam.core.Sam}, for any number of stocks
 */
@Deprecated
public final class JointSam {
    private final Sam sam;

    private JointSam(Sam sam) {
        this.sam = sam;
    }

    /** Takes the components, the threads and the choice of bias correction from {@code sam}. */
    public static JointSam of(Sam sam) {
        return new JointSam(sam);
    }

    public JointOutline outline(JointAssessment assessment) {
        return sam.outline(assessment.model());
    }

    /**
     * Fits the model. A fit that does not converge is returned too, and says why.
     *
     * @throws sam.api.InputException if the settings and the data do not make a model, or nothing in them tells two summed stocks apart
     */
    public JointFit fit(JointAssessment assessment) {
        return new ForwardedFit(sam.fit(assessment.model()));
    }

    public JointFit refit(JointFit parent, JointAssessment changed) {
        return new ForwardedFit(sam.refit(parent.model(), changed.model()));
    }

    public JointFit restore(SavedJointFit saved) {
        return new ForwardedFit(sam.restore(
                new SavedModel(saved.assessment().model(), saved.optimum(), saved.biasCorrected(), saved.seconds())));
    }

    public JointSimulation simulate(JointAssessment assessment, RandomGenerator random) {
        return JointSimulation.of(sam.simulate(assessment.model(), random));
    }
}
