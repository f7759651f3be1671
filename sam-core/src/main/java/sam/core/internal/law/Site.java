package sam.core.internal.law;

/**
 * One random quantity of a model.
 *
 * @param value where a latent variable starts, or what was observed; NaN for a missing observation
 * @param time orders the factorisation; NaN for none
 */
public record Site(String name, double value, double time) {}
