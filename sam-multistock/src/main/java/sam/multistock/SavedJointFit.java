package sam.multistock;

import sam.api.result.SavedModel;

/**
 * What brings a joint fit back without a search.
 *
 * @deprecated use {@link SavedModel}, for any number of stocks
 */
@Deprecated
public record SavedJointFit(JointAssessment assessment, String optimum, boolean biasCorrected, double seconds) {
    static SavedJointFit of(SavedModel saved) {
        return new SavedJointFit(
                JointAssessment.of(saved.model()), saved.optimum(), saved.biasCorrected(), saved.seconds());
    }
}
