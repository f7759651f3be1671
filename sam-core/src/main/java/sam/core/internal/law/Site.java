package sam.core.internal.law;

/**
 * One random quantity of a model.
 *
 * @param value where a latent variable starts, or what was observed; NaN for a missing observation
 * @param time orders the factorisation; NaN for none
 * @param origin the value that stands for 1 in the usual units, where a wide prior is centred; NaN if no units are usual
 */
public record Site(String name, double value, double time, double origin) {
    public Site(String name, double value, double time) {
        this(name, value, time, 0);
    }

    public Site withOrigin(double other) {
        return new Site(name, value, time, other);
    }
}
