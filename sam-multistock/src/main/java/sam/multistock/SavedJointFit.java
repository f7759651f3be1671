package sam.multistock;

/** What brings a joint fit back without a search; see {@link sam.api.result.SavedFit}. */
public record SavedJointFit(JointAssessment assessment, String optimum, boolean biasCorrected, double seconds) {}
