package sam.core.internal.model;

/** The order of a year's latent variables in the factorisation. This one gives the narrowest band. */
final class Timing {
    static final double MISSING = -0.25;
    static final double BIOLOGY = -0.125;
    static final double NUMBERS = 0;
    static final double FISHING = 0.25;

    private Timing() {}
}
