package sam.core.internal.joint;

import java.util.ArrayList;
import java.util.List;
import sam.api.plugin.Scale;
import sam.api.result.ParameterEstimate;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.Realiser;

/** The parameters that describe the baseline groups. Each starts at what the baseline alone gives. */
final class GroupTraits {
    /** A parameter's unit, in standard errors. It keeps the search free of the measurements' own units. */
    private static final double UNIT = 3;

    private final Realiser realiser;
    private final boolean fixed;
    private final List<Parameters.Declared> declared = new ArrayList<>();

    GroupTraits(Realiser realiser, boolean fixed) {
        this.realiser = realiser;
        this.fixed = fixed;
    }

    /** Declares one from its start on the natural scale, and its rough standard error on the working scale. */
    Var declare(String name, Scale scale, double start, double error) {
        Var working = Var.of(scale.toWorking(start));
        if (!fixed) {
            working = working.plus(realiser.parameter(name, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                    .times(UNIT * error));
        }
        declared.add(new Parameters.Declared(
                name, scale, working, fixed ? ParameterEstimate.Status.FIXED : ParameterEstimate.Status.ESTIMATED));
        return scale.toNatural(working);
    }

    List<Parameters.Declared> all() {
        return List.copyOf(declared);
    }
}
