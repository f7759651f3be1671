package sam.api.plugin;

import sam.autodiff.Var;

/** The values that a quantity can take, and the unbounded working scale on which it is estimated. */
public enum Scale {
    /** Any number, estimated as it is. */
    REAL,
    /** exp(x). */
    POSITIVE,
    /** 1 + exp(x). */
    ABOVE_ONE,
    /** 1 / (1 + exp(-x)), between 0 and 1. */
    PROPORTION,
    /** tanh(x), between -1 and 1. */
    CORRELATION;

    public Var toNatural(Var working) {
        return switch (this) {
            case REAL -> working;
            case POSITIVE -> working.exp();
            case ABOVE_ONE -> working.exp().plus(1);
            case PROPORTION -> working.logistic();
            case CORRELATION -> working.times(2).logistic().times(2).minus(1);
        };
    }

    /** The inverse of {@link #toNatural}. */
    public Var toWorking(Var natural) {
        return switch (this) {
            case REAL -> natural;
            case POSITIVE -> natural.log();
            case ABOVE_ONE -> natural.minus(1).log();
            case PROPORTION -> natural.dividedBy(Var.ONE.minus(natural)).log();
            case CORRELATION ->
                natural.plus(1).dividedBy(Var.ONE.minus(natural)).log().times(0.5);
        };
    }

    public double toNatural(double working) {
        return toNatural(Var.of(working)).value();
    }

    /**
     * The working value of a natural one.
     *
     * @throws IllegalArgumentException if the quantity cannot take that value
     */
    public double toWorking(double natural) {
        double working = switch (this) {
            case REAL -> natural;
            case POSITIVE -> Math.log(natural);
            case ABOVE_ONE -> Math.log(natural - 1);
            case PROPORTION -> Math.log(natural / (1 - natural));
            case CORRELATION -> 0.5 * Math.log((1 + natural) / (1 - natural));
        };
        if (!Double.isFinite(working)) {
            throw new IllegalArgumentException("the value must be " + domain() + ", not " + natural);
        }
        return working;
    }

    private String domain() {
        return switch (this) {
            case REAL -> "finite";
            case POSITIVE -> "above 0";
            case ABOVE_ONE -> "above 1";
            case PROPORTION -> "between 0 and 1";
            case CORRELATION -> "between -1 and 1";
        };
    }
}
