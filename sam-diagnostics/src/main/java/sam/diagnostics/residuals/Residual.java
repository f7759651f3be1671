package sam.diagnostics.residuals;

/**
 * One observation's residual given all those before it. Under the model these are independent standard normals.
 *
 * @param fleet its number
 * @param age {@link sam.api.data.Fleet#NO_AGE} for an aggregated index
 * @param value NaN if it could not be computed
 * @param note why it could not be computed; otherwise empty
 * @param predicted the fit's prediction from all the data, on the natural scale; NaN for tags
 */
public record Residual(int year, int fleet, int age, double value, String note, double predicted) {
    public Residual(int year, int fleet, int age, double value, String note) {
        this(year, fleet, age, value, note, Double.NaN);
    }

    public Residual(int year, int fleet, int age, double value) {
        this(year, fleet, age, value, "");
    }
}
