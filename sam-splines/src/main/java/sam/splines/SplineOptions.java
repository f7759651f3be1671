package sam.splines;

import org.jspecify.annotations.Nullable;
import sam.api.plugin.Option;

/** The options of both splines. */
public record SplineOptions(
        @Option("The most basis functions to use, at least 3; by default one for each age") @Nullable
        Integer basisFunctions,

        @Option("The axis of the spline: log for log(age + 1), sqrt or identity")
        AgeTransform transform,

        @Option("How many of the youngest coefficients are penalised less; 0 for none")
        int downweight,

        @Option(Splines.CAP) double logLambdaCap,
        @Option(Splines.PER_FLEET) boolean lambdaPerFleet,
        @Option(Splines.LATENT) @Nullable Boolean latent) {
    /** Those of Vandeskog et al. */
    public static final SplineOptions DEFAULTS =
            new SplineOptions(null, AgeTransform.LOG, 3, Splines.DEFAULT_CAP, false, null);

    /** Beyond this, the weights exp(-2 downweight) leave the penalty's rank to rounding. */
    private static final int MOST_DOWNWEIGHTED = 8;

    public SplineOptions {
        if (basisFunctions != null && basisFunctions < Splines.FEWEST) {
            throw new IllegalArgumentException("basisFunctions must be at least 3, not " + basisFunctions);
        }
        if (downweight < 0 || downweight > MOST_DOWNWEIGHTED) {
            throw new IllegalArgumentException(
                    "downweight must be from 0 to " + MOST_DOWNWEIGHTED + ", not " + downweight);
        }
        Splines.requireCap(logLambdaCap);
    }

    public SplineOptions withBasisFunctions(int most) {
        return new SplineOptions(most, transform, downweight, logLambdaCap, lambdaPerFleet, latent);
    }
}
