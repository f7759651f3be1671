package sam.api.settings;

/**
 * A parameter's prior, which is normal on the parameter's working scale.
 *
 * @param centre its median, on the natural scale
 * @param sd on the working scale: that of the log, for a positive parameter
 */
public record Prior(double centre, double sd) {
    public Prior {
        if (!Double.isFinite(centre) || !(sd > 0 && Double.isFinite(sd))) {
            throw new IllegalArgumentException("a prior needs a finite centre and an sd above 0");
        }
    }
}
