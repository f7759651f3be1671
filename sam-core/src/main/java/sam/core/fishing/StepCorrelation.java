package sam.core.fishing;

import java.util.List;
import java.util.Locale;
import sam.api.distribution.Correlation;
import sam.api.plugin.ModelContext;
import sam.api.plugin.Scale;
import sam.autodiff.Var;

/**
 * The correlation between the steps of a fleet's F states.
 *
 * @param rho the correlation between all states, where the form is {@code FIXED}
 */
public record StepCorrelation(Form form, double rho) {
    public static final StepCorrelation INDEPENDENT = new StepCorrelation(Form.INDEPENDENT, 0);
    public static final StepCorrelation COMPOUND = new StepCorrelation(Form.COMPOUND, 0);
    public static final StepCorrelation AR1 = new StepCorrelation(Form.AR1, 0);

    private static final double START = 0.7;

    /** How the correlation of states i and j follows from rho. */
    public enum Form {
        INDEPENDENT,
        /** An estimated rho. */
        COMPOUND,
        /** An estimated rho to the power |i - j|. */
        AR1,
        /** A given rho. */
        FIXED
    }

    public StepCorrelation {
        if (!(rho >= 0 && rho < 1)) {
            throw new IllegalArgumentException("a fixed correlation must be at least 0 and below 1, not " + rho);
        }
    }

    /** Reads {@code independent}, {@code compound}, {@code ar1} or a number. */
    public static StepCorrelation parse(String text) {
        for (StepCorrelation named : List.of(INDEPENDENT, COMPOUND, AR1)) {
            if (named.toString().equals(text)) {
                return named;
            }
        }
        try {
            return new StepCorrelation(Form.FIXED, Double.parseDouble(text));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not independent, compound, ar1 or a number", e);
        }
    }

    /** The correlation among this many states, whose parameter it declares. A single state needs none. */
    public Correlation define(int states, ModelContext context) {
        return switch (states == 1 ? Form.INDEPENDENT : form) {
            case INDEPENDENT -> Correlation.independent(states);
            case COMPOUND -> Correlation.compound(states, context.parameter("rho", Scale.CORRELATION, START));
            case AR1 -> Correlation.ar1(states, context.parameter("rho", Scale.CORRELATION, START));
            case FIXED -> Correlation.compound(states, Var.of(rho));
        };
    }

    @Override
    public String toString() {
        return form == Form.FIXED ? Double.toString(rho) : form.name().toLowerCase(Locale.ROOT);
    }
}
