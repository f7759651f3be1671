package sam.api.settings;

/** Which point of a lognormal process step its prediction is. */
public enum Centre {
    MEDIAN,
    /** Half the variance is subtracted from the log prediction. */
    MEAN,
    /** The variance is added to the log prediction. */
    MODE
}
