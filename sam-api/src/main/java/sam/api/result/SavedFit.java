package sam.api.result;

import sam.api.Assessment;

/**
 * What brings a fit back without a search.
 *
 * @param optimum where the search ended, as versioned text
 * @param biasCorrected whether the fit had {@link Fit#means}
 * @param seconds how long the fit took
 */
public record SavedFit(Assessment assessment, String optimum, boolean biasCorrected, double seconds) {}
