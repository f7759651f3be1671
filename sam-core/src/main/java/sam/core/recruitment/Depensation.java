package sam.core.recruitment;

import java.util.function.UnaryOperator;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** A factor that lowers a curve of SSB where the stock is small. It is one half at S = d. */
public enum Depensation {
    NONE,
    /** S / (S + d). */
    HYPERBOLIC,
    /** 1 / (1 + exp(-l (S - d))). */
    LOGISTIC;

    static final String HELP =
            "A factor at low SSB: none, hyperbolic for S / (S + d), or logistic for 1 / (1 + exp(-l (S - d)))";

    /** Declares the factor's parameters, and joins it to a curve that gives log R from S. */
    Recruitment.Curve applyTo(Recruitment.Context context, UnaryOperator<Var> curve) {
        UnaryOperator<Var> logFactor = logFactor(context);
        return spawning -> curve.apply(spawning.ssb()).plus(logFactor.apply(spawning.ssb()));
    }

    private UnaryOperator<Var> logFactor(Recruitment.Context context) {
        if (this == NONE) {
            return ssb -> Var.ZERO;
        }
        Var d = context.parameter("d", Scale.POSITIVE, context.typicalSsb() / 4);
        if (this == HYPERBOLIC) {
            return ssb -> d.log().minus(ssb.log()).softplus().negate();
        }
        Var l = context.parameter("l", Scale.POSITIVE, 4 / context.typicalSsb());
        return ssb -> l.times(d.minus(ssb)).softplus().negate();
    }
}
