package sam.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.Simulation;
import sam.core.Sam;
import sam.core.internal.fit.StockFit;
import sam.diagnostics.internal.Mohn;
import sam.diagnostics.internal.Preconditions;
import sam.diagnostics.internal.Reduction;

/** A retrospective analysis: refits without each fleet's last 1, 2, … years, and Mohn's rho. */
public final class Retro {
    /** The year of each peel in which it is compared with the full fit. */
    public enum Convention {
        /** Its last year, which may have surveys only: the intermediate year of ICES. */
        LAST_YEAR,
        /** Its last year with catches. */
        LAST_CATCH_YEAR
    }

    /**
     * Mohn's rho: the mean, over the peels that converged, of peel / full - 1. It is NaN if none did. A year in
     * which the quantity is 0, as Fbar is in a closed year, has no ratio, and its peel is left out.
     *
     * @param rho with limits from fitting the peels and the full data jointly, as if they were independent
     * @param years the year compared in each of those peels
     */
    public record Rho(Estimate rho, List<Integer> peels, List<Integer> years) {
        public Rho {
            peels = List.copyOf(peels);
            years = List.copyOf(years);
        }
    }

    private final Fit fit;
    private final Mohn mohn;

    private Retro(Fit fit, List<Refit> peels) {
        this.fit = fit;
        StockFit.Source source = StockFit.of(fit).source();
        int first = fit.stock().years().first();
        mohn = new Mohn(
                fit.summary(),
                catchYears(fit).last(),
                source.optimum(),
                (quantity, year) ->
                        Optional.of(quantity.of(source.model().years().get(year - first))),
                peels);
    }

    /**
     * Fits the peels.
     *
     * @throws InputException if the fit did not converge, or the catches have too few years
     */
    public static Retro of(Fit fit, int peels, Batch batch) {
        Preconditions.converged(fit);
        Preconditions.atLeast(1, peels, "peels");
        Mohn.checkPeels(peels, catchYears(fit));
        return new Retro(fit, Refit.all(batch, "Peels", "", peels, new Peels(fit)));
    }

    /** The most peels that a fit's catches allow. */
    public static int mostPeels(Fit fit) {
        return catchYears(fit).size() - 2;
    }

    private static Range catchYears(Fit fit) {
        return StockFit.of(fit).source().model().knownCatchYears();
    }

    /** Peel i is at index i - 1. */
    public List<Refit> peels() {
        return mohn.peels();
    }

    public Rho rho(Quantity quantity, Convention convention) {
        return mohn.rho(quantity, convention);
    }

    /**
     * Repeats the analysis on data that are simulated from the fit, with the peels that converged here.
     *
     * @param keepStates whether only the observations are simulated, or N and F too
     */
    public RetroBootstrap bootstrap(int runs, long seed, boolean keepStates, Batch batch) {
        Preconditions.atLeast(1, runs, "bootstrap runs");
        List<Integer> numbers = mohn.converged();
        if (numbers.isEmpty()) {
            throw new InputException("no peel converged, so there is no rho to bootstrap");
        }
        List<Outcome> outcomes = batch.run(
                "Bootstrap",
                numbers + " " + seed + " " + keepStates,
                runs,
                new Bootstrap(fit, numbers, seed, keepStates));
        return new RetroBootstrap(this, outcomes);
    }

    /**
     * The derivative of rho in each observation and biological input, from the peels that converged. Parameters at a
     * boundary stay there. An input that is zero is left out, as is M where it bounds the survival error.
     */
    public List<RhoSlope> slopes(Convention convention, Batch batch) {
        Rho rho = rho(Quantity.SSB, convention);
        return rho.peels().isEmpty() ? List.of() : new RhoSlopes(fit).of(rho, batch);
    }

    /** Where a rho stands among the values of a bootstrap run. */
    static int place(Quantity quantity, Convention convention) {
        return convention.ordinal() * Quantity.values().length + quantity.ordinal();
    }

    private static Outcome rhos(Fit full, List<Integer> numbers, Sam sam) {
        if (!full.converged()) {
            return Outcome.failed(full.failure().orElseThrow());
        }
        double[] rhos = new double[Convention.values().length * Quantity.values().length];
        int[] counts = new int[rhos.length];
        for (int number : numbers) {
            Refit peel = Refit.of(peel(full, number, sam));
            if (!peel.converged()) {
                return Outcome.failed("peel " + number + ": " + peel.failure().orElseThrow());
            }
            for (Convention convention : Convention.values()) {
                int year = Mohn.year(catchYears(full).last(), number, peel, convention);
                for (Quantity quantity : Quantity.values()) {
                    double ratio = quantity.of(peel.year(year)).value()
                            / quantity.of(full.year(year)).value();
                    if (!Double.isNaN(ratio)) {
                        rhos[place(quantity, convention)] += ratio - 1;
                        counts[place(quantity, convention)]++;
                    }
                }
            }
        }
        Arrays.setAll(rhos, k -> rhos[k] / counts[k]);
        return Outcome.of(rhos);
    }

    static Fit peel(Fit full, int number, Sam sam) {
        return sam.refit(full, Reduction.peel(full, number, sam.catalogue()));
    }

    private record Peels(Fit fit) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> Refit.outcome(peel(fit, index + 1, sam), fit);
        }
    }

    private record Bootstrap(Fit fit, List<Integer> numbers, long seed, boolean keepStates) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> {
                RandomGenerator random = Batch.random(seed, index);
                Simulation data = keepStates ? fit.simulateObservations(random) : fit.simulate(random);
                Fit refit = sam.refit(fit, data.assessment());
                return rhos(refit, numbers, sam).withWarnings(refit, fit);
            };
        }
    }
}
