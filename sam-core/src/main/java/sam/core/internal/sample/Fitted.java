package sam.core.internal.sample;

import java.util.Map;
import java.util.Objects;
import sam.autodiff.Objective;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.joint.StatedModel;

/** The fit that a posterior starts from, with its parameters and latent variables by name. */
public record Fitted(StatedModel stated, Objective objective, Optimum optimum, Map<String, Var> variables) {
    Var variable(String name) {
        return Objects.requireNonNull(variables.get(name));
    }

    /** Whether the density depends on a variable. */
    boolean uses(String name) {
        return objective.determines(variable(name));
    }
}
