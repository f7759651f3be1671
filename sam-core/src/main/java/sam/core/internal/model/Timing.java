package sam.core.internal.model;

/** The order of a year's latent variables in the factorisation. This one gives the narrowest band. */
public final class Timing {
    public static final double MISSING = -0.25;
    public static final double BIOLOGY = -0.125;
    public static final double NUMBERS = 0;
    public static final double FISHING = 0.25;

    private Timing() {}
}
