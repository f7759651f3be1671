package sam.api.settings;

/**
 * Adds an estimated slope times a covariate to a log prediction.
 *
 * @param lag how many years earlier the covariate is taken
 * @param place where the setting was written, for messages; may be empty
 */
public record CovariateEffect(String covariate, int lag, String place) {}
