package sam.api.result;

/** One point of the fitted curve of recruitment against SSB. */
public record RecruitmentPoint(double ssb, Estimate recruitment) {}
