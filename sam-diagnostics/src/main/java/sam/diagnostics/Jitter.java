package sam.diagnostics;

import java.util.List;
import java.util.random.RandomGenerator;
import sam.api.AssessmentModel;
import sam.api.result.Fit;
import sam.core.Sam;
import sam.diagnostics.internal.Optima;

/**
 * Fits from default starts to which noise is added (Breivik et al. 2021), and the optima that they reach.
 *
 * @param optima from the best to the worst; the fit's own is always among them
 */
public record Jitter(List<Refit> runs, List<Optimum> optima) {
    /**
     * One distinct optimum.
     *
     * @param first the first fit that reached it
     * @param runs the indices of the runs that reached it
     * @param isTheFit whether the fit that was given is there
     */
    public record Optimum(Refit first, List<Integer> runs, boolean isTheFit) {
        public Optimum {
            runs = List.copyOf(runs);
        }
    }

    public Jitter {
        runs = List.copyOf(runs);
        optima = List.copyOf(optima);
    }

    /**
     * Runs the fits. One that fails is not tried again from other starts.
     *
     * @param sd of the normal noise on every parameter and state, on the working scale
     */
    public static Jitter of(Fit fit, int runs, double sd, long seed, Batch batch) {
        Optima.checkStarts(runs, sd);
        List<Refit> refits = Refit.all(batch, "Jittered fits", seed + " " + sd, runs, new Starts(fit, sd, seed));
        return new Jitter(refits, Optima.of(Refit.of(fit), refits));
    }

    private record Starts(Fit fit, double sd, long seed) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> {
                RandomGenerator random = Batch.random(seed, index);
                return Refit.outcome(
                        sam.fitDisplaced(AssessmentModel.of(fit.assessment()), () -> sd * random.nextGaussian())
                                .first(),
                        fit);
            };
        }
    }
}
