package sam.io;

import java.nio.file.Path;
import java.util.List;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.result.ModelResults;
import sam.io.internal.result.LoneStock;
import sam.io.internal.result.SimulationFiles;

/** Writes data sets that are simulated from a fit, each with a {@code model.yaml} to fit it and the truth behind it. */
public final class SimulationFolder {
    private static final int MOST_RUNS = 1000;

    /**
     * What to simulate. A run depends on the seed and its own number, and not on how many runs there are.
     *
     * @param runs from 1 to 1000
     * @param keepStates whether to keep the estimated N and F, and simulate only the observations
     */
    public record Plan(int runs, long seed, boolean keepStates) {
        public Plan {
            if (runs < 1 || runs > MOST_RUNS) {
                throw new InputException("the number of runs must be from 1 to " + MOST_RUNS + ", not " + runs);
            }
        }
    }

    private SimulationFolder() {}

    /**
     * Writes {@code run-0001}, {@code run-0002} and so on, all or none. They replace earlier simulations in the folder,
     * and the result of any other fit. Other files are left alone.
     *
     * @param catalogue the components with which the model was fitted
     * @param folder is made if need be
     * @throws InputException if {@link #checkWritable} refuses the folder, or writing fails
     * @throws IllegalArgumentException if the fit did not converge
     */
    public static void write(Fit fit, Catalogue catalogue, Plan plan, Path folder) {
        write(new LoneStock(fit), catalogue, plan, folder);
    }

    /** The same for one or more stocks. Each of several has its truth in its own folder of a run. It returns the earlier files that were removed. */
    public static List<String> write(ModelResults fit, Catalogue catalogue, Plan plan, Path folder) {
        return SimulationFiles.write(fit, catalogue, plan.runs(), plan.seed(), plan.keepStates(), folder);
    }

    /**
     * Checks, before a fit is spent on it, that a folder can take the simulations.
     *
     * @throws InputException as {@link ResultFolder#checkWritable} does
     */
    public static void checkWritable(Plan plan, Path folder) {
        SimulationFiles.output(plan.runs(), folder).check();
    }
}
