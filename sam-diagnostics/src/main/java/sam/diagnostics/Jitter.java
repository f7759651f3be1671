package sam.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Rival;
import sam.core.Sam;
import sam.diagnostics.internal.Preconditions;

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
        return of(FittedModel.alone(fit), runs, sd, seed, batch).first();
    }

    /** The same for one or more stocks. The runs and the optima are the whole model's, in the same order for each. */
    public static ByStock<Jitter> of(FittedModel fit, int runs, double sd, long seed, Batch batch) {
        Preconditions.atLeast(1, runs, "runs");
        if (!(sd > 0 && sd < Double.POSITIVE_INFINITY)) {
            throw new InputException("the sd of the jitter must be above 0, not " + sd);
        }
        ByStock<List<Refit>> refits =
                Refit.all(fit, batch, "Jittered fits", seed + " " + sd, runs, new Starts(fit, sd, seed));
        return of(Refit.of(fit).parts(), refits);
    }

    /** The rivals of the fit that was jittered, by the numbers of their optima from 1. One that did not converge has none. */
    public static Map<Integer, Rival> rivals(ByStock<Jitter> jitter) {
        List<Optimum> optima = jitter.first().optima();
        Map<Integer, Rival> rivals = new TreeMap<>();
        IntStream.range(0, optima.size())
                .filter(place -> optima.get(place).isTheFit())
                .forEach(own -> IntStream.range(0, optima.size())
                        .forEach(other -> Rival.of(end(jitter, own), end(jitter, other))
                                .ifPresent(rival -> rivals.put(other + 1, rival))));
        return Collections.unmodifiableMap(rivals);
    }

    private static Rival.End end(ByStock<Jitter> jitter, int optimum) {
        Map<String, SortedMap<Integer, Double>> ssb = new LinkedHashMap<>();
        jitter.stocks().forEach((name, own) -> {
            SortedMap<Integer, Double> years = new TreeMap<>();
            own.optima()
                    .get(optimum)
                    .first()
                    .summary()
                    .forEach(year -> years.put(year.year(), year.ssb().value()));
            ssb.put(name, years);
        });
        return new Rival.End(jitter.first().optima().get(optimum).first().objective(), ssb);
    }

    /** Tells the optima apart by all the stocks, since two can differ in the split and not in the total. */
    static ByStock<Jitter> of(List<Refit> given, ByStock<List<Refit>> refits) {
        // Each group holds the ends at one optimum: -1 for the given fit, and otherwise the index of a run.
        BiFunction<Integer, Integer, Refit> end = (run, place) ->
                run < 0 ? given.get(place) : refits.parts().get(place).get(run);
        List<List<Integer>> groups = new ArrayList<>();
        IntStream.range(-1, refits.first().size())
                .filter(run -> end.apply(run, 0).converged())
                .forEach(run -> groups.stream()
                        .filter(group -> IntStream.range(0, given.size())
                                .allMatch(place -> same(end.apply(group.get(0), place), end.apply(run, place))))
                        .findFirst()
                        .ifPresentOrElse(group -> group.add(run), () -> groups.add(new ArrayList<>(List.of(run)))));
        groups.sort(
                Comparator.comparingDouble(group -> end.apply(group.get(0), 0).objective()));
        return refits.map((own, place) -> new Jitter(
                own,
                groups.stream()
                        .map(group -> new Optimum(
                                end.apply(group.get(0), place),
                                group.stream().filter(run -> run >= 0).toList(),
                                group.get(0) < 0))
                        .toList()));
    }

    private static boolean same(Refit one, Refit other) {
        return Math.abs(one.objective() - other.objective()) < SAME
                && IntStream.range(0, one.summary().size()).allMatch(row -> {
                    double ssb = one.summary().get(row).ssb().value();
                    return Math.abs(other.summary().get(row).ssb().value() - ssb) <= SAME * ssb;
                });
    }

    private record Starts(FittedModel fit, double sd, long seed) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> {
                RandomGenerator random = Batch.random(seed, index);
                return Refit.outcome(sam.fitDisplaced(fit.model(), () -> sd * random.nextGaussian()), fit);
            };
        }
    }
}
