package sam.api.result;

import sam.api.AssessmentModel;

/** What brings the fit of one or more stocks back without a search; see {@link SavedFit}. */
public record SavedModel(AssessmentModel model, String optimum, boolean biasCorrected, double seconds) {
    /** That of one stock that stands alone. */
    public static SavedModel of(SavedFit saved) {
        return new SavedModel(
                AssessmentModel.of(saved.assessment()), saved.optimum(), saved.biasCorrected(), saved.seconds());
    }
}
