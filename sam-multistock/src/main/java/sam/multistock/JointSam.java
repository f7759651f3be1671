package sam.multistock;

import java.util.Map;
import java.util.random.RandomGenerator;
import sam.core.Sam;
import sam.multistock.internal.fit.JointFitter;
import sam.multistock.internal.fit.JointSimulating;
import sam.multistock.result.JointOutline;

/** Fits joint models. Each method is that of {@link Sam}, for several stocks. Immutable, and safe to share between threads. */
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
        return new JointFitter(assessment, sam).outline();
    }

    /**
     * Fits the model. A fit that does not converge is returned too, and says why.
     *
     * @throws sam.api.InputException if the settings and the data do not make a model, or nothing in them tells two summed stocks apart
     */
    public JointFit fit(JointAssessment assessment) {
        return new JointFitter(assessment, sam).fit();
    }

    public JointFit refit(JointFit parent, JointAssessment changed) {
        return new JointFitter(changed, sam).refit(parent);
    }

    public JointFit restore(SavedJointFit saved) {
        return new JointFitter(saved.assessment(), sam).restore(saved);
    }

    public JointSimulation simulate(JointAssessment assessment, RandomGenerator random) {
        return new JointSimulating(assessment, sam.catalogue(), Map.of()).run(true, random);
    }
}
