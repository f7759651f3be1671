package sam.api.settings;

import org.jspecify.annotations.Nullable;

/**
 * Makes a table the noisy observations of a latent field over years and ages, which takes its place in the model.
 *
 * @param mean the field's mean by age
 * @param sd the sd of the log observations by age, or null for the same at all ages; maturity takes only null
 * @param plusGroup whether the last age has a link of its own between neighbouring years
 * @param place where the setting was written, for messages; may be empty
 */
public record RandomField(Smoothing mean, @Nullable Smoothing sd, boolean plusGroup, String place) {
    /** A mean for each age, one observation sd, and no plus-group term. */
    public static final RandomField DEFAULT = new RandomField(Choice.of("free"), null, false);

    /** Settings that were written in no file. */
    public RandomField(Smoothing mean, @Nullable Smoothing sd, boolean plusGroup) {
        this(mean, sd, plusGroup, "");
    }
}
