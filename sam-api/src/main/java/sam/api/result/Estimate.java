package sam.api.result;

/** An estimate with limits two standard errors away on its working scale. NaN stands for what does not exist. */
public record Estimate(double value, double low, double high) {
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);
}
