package sam.api.settings;

/** Where a forecast's recruits come from. */
public enum FutureRecruits {
    /** Each is that of one of the recruitment years. */
    RESAMPLE,
    /** The fitted curve and its errors. */
    MODEL,
    /** The geometric mean of the recruitment years. */
    GEOMETRIC_MEAN
}
