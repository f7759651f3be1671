package sam.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.result.Fit;
import sam.core.Sam;
import sam.core.internal.fit.Fitter;

/**
 * Fits from default starts to which noise is added (Breivik et al. 2021), and the optima that they reach.
 *
 * @param optima from the best to the worst; the fit's own is always among them
 */
public record Jitter(List<Refit> runs, List<Optimum> optima) {
    /** Two ends are one optimum if their objectives, and their log SSB in every year, differ by less than this. */
    private static final double SAME = 1e-3;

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
        Preconditions.atLeast(1, runs, "runs");
        if (!(sd > 0 && sd < Double.POSITIVE_INFINITY)) {
            throw new InputException("the sd of the jitter must be above 0, not " + sd);
        }
        List<Refit> refits = Refit.all(batch, "Jittered fits", seed + " " + sd, runs, new Starts(fit, sd, seed));
        return new Jitter(refits, optima(Refit.of(fit), refits));
    }

    static List<Optimum> optima(Refit given, List<Refit> refits) {
        List<Refit> distinct = new ArrayList<>();
        Stream.concat(Stream.of(given), refits.stream())
                .filter(Refit::converged)
                .forEach(refit -> {
                    if (find(distinct, refit) < 0) {
                        distinct.add(refit);
                    }
                });
        return IntStream.range(0, distinct.size())
                .mapToObj(k -> new Optimum(
                        distinct.get(k),
                        IntStream.range(0, refits.size())
                                .filter(run -> find(distinct, refits.get(run)) == k)
                                .boxed()
                                .toList(),
                        find(distinct, given) == k))
                .sorted(Comparator.comparingDouble(optimum -> optimum.first().objective()))
                .toList();
    }

    private static int find(List<Refit> distinct, Refit refit) {
        return IntStream.range(0, distinct.size())
                .filter(k -> refit.converged() && same(distinct.get(k), refit))
                .findFirst()
                .orElse(-1);
    }

    private static boolean same(Refit one, Refit other) {
        return Math.abs(one.objective() - other.objective()) < SAME
                && one.summary().stream().allMatch(year -> {
                    double ssb = year.ssb().value();
                    return Math.abs(other.year(year.year()).ssb().value() - ssb) <= SAME * ssb;
                });
    }

    private record Starts(Fit fit, double sd, long seed) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> {
                RandomGenerator random = Batch.random(seed, index);
                Fitter fitter = new Fitter(fit.assessment(), sam.catalogue());
                return Refit.outcome(fitter.fitDisplaced(() -> sd * random.nextGaussian(), sam.threads()), fit);
            };
        }
    }
}
