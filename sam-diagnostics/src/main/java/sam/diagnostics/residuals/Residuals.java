package sam.diagnostics.residuals;

import java.util.List;
import java.util.SplittableRandom;
import sam.api.InputException;
import sam.api.result.Fit;
import sam.core.internal.fit.FittedModel;
import sam.diagnostics.Batch;

/**
 * A fit's residuals.
 *
 * @param observations by year, fleet and age; a missing observation has none
 */
public record Residuals(List<Residual> observations, List<ProcessResidual> process, List<ResidualTest> tests) {
    public Residuals {
        observations = List.copyOf(observations);
        process = List.copyOf(process);
        tests = List.copyOf(tests);
    }

    /**
     * Finds the residuals of a fit that converged.
     *
     * @param seed for the draw of the states, and for the residuals of counts
     */
    public static Residuals of(Fit fit, Batch batch, long seed) {
        if (!fit.converged()) {
            throw new InputException("residuals need a fit that converged");
        }
        FittedModel fitted = FittedModel.of(fit);
        List<Residual> observations = new OneStepAhead(fitted).residuals(batch, seed);
        return new Residuals(observations, Steps.of(fitted, new SplittableRandom(seed)), Noise.test(observations));
    }
}
