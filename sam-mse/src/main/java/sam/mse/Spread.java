package sam.mse;

/**
 * How an amount is spread over the replicates. The quantiles are within 1% of the sample's; the mean is exact. All are NaN
 * where there is no value.
 *
 * @param low the 5% quantile
 * @param high the 95% quantile
 */
public record Spread(double mean, double median, double low, double high) {}
