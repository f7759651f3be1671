package sam.diagnostics;

import java.util.List;
import java.util.Optional;
import sam.api.Range;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.core.FittedModel;

/** Fits the model to data that are simulated from its own fit, and compares the estimates with the truth. The framework implements this, and may add to it. */
public interface SelfTest {
    /**
     * How well one value is recovered, over the runs that converged.
     *
     * @param bias the mean of estimate minus truth, on the log scale or a parameter's working scale
     * @param coverage the share of the runs with limits whose limits hold the truth
     * @param withLimits how many runs have limits for it
     */
    record Recovery(double bias, double biasSe, double coverage, int withLimits) {}

    /**
     * One run.
     *
     * @param stockLimits whether recruitment, SSB and Fbar have limits in every year
     * @param allLimits whether every parameter that has limits in the given fit has them too
     * @param warnings those that the refit has and the given fit has not
     */
    record Run(Optional<String> failure, boolean stockLimits, boolean allLimits, List<String> warnings) {
        public Run {
            warnings = List.copyOf(warnings);
        }
    }

    /**
     * Simulates and refits.
     *
     * @param keepStates whether only the observations are simulated, or N and F too
     * @throws sam.api.InputException if the fit did not converge
     */
    static SelfTest of(Fit fit, int runs, long seed, boolean keepStates, Batch batch) {
        return of(FittedModel.alone(fit), runs, seed, keepStates, batch).first();
    }

    /** The same for one or more stocks. The total has the parameters that belong to no single stock, and NaN for a quantity that it lacks. */
    static ByStock<SelfTest> of(FittedModel fit, int runs, long seed, boolean keepStates, Batch batch) {
        return SelfTestErrors.of(fit, runs, seed, keepStates, batch);
    }

    List<Run> runs();

    Range years();

    /** The parameters that have an estimate with limits in the given fit. */
    List<String> parameters();

    Recovery recovery(Quantity quantity, int year);

    Recovery recovery(String parameter);
}
