package sam.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.internal.Outcomes;
import sam.diagnostics.internal.Preconditions;
import sam.diagnostics.internal.Reduction;
import sam.diagnostics.internal.StockGroup;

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

    private final StockGroup full;
    private final int place;
    private final List<Refit> peels;

    private Retro(StockGroup full, int place, List<Refit> peels) {
        this.full = full;
        this.place = place;
        this.peels = peels;
    }

    /**
     * Fits the peels.
     *
     * @throws InputException if the fit did not converge, or the catches have too few years
     */
    public static Retro of(Fit fit, int peels, Batch batch) {
        return of(FittedModel.alone(fit), peels, batch).first();
    }

    /** The same for one or more stocks. A peel refits them all, and also loses the hauls of its years. */
    public static ByStock<Retro> of(FittedModel fit, int peels, Batch batch) {
        Preconditions.converged(fit);
        Preconditions.atLeast(1, peels, "peels");
        ByStock<StockGroup> groups = StockGroup.of(fit);
        if (peels > mostPeels(fit)) {
            throw new InputException("the catches of " + groups.whole().catchYears() + " allow at most "
                    + mostPeels(fit) + " peels, not " + peels);
        }
        return Refit.all(fit, batch, "Peels", "", peels, new Peels(fit))
                .map((own, place) -> new Retro(groups.parts().get(place), place, own));
    }

    /** The most peels that a fit's catches allow. */
    public static int mostPeels(FittedModel fit) {
        return StockGroup.of(fit).whole().catchYears().size() - 2;
    }

    /** Peel i is at index i - 1. */
    public List<Refit> peels() {
        return peels;
    }

    /** It is NaN for a quantity that a total does not have. */
    public Rho rho(Quantity quantity, Convention convention) {
        List<Integer> numbers = compared(quantity, convention);
        if (numbers.isEmpty()) {
            return new Rho(Estimate.NONE, converged(), years(converged(), convention));
        }
        List<Integer> years = years(numbers, convention);
        double[][] covariance = full.fit()
                .covariance(states -> years.stream()
                        .map(year -> full.of(quantity, states, year).log())
                        .toList());
        double[] shares = new double[numbers.size()];
        double variance = 0;
        for (int i = 0; i < shares.length; i++) {
            Estimate peel = quantity.of(peels.get(numbers.get(i) - 1).year(years.get(i)));
            shares[i] = ratio(numbers.get(i), quantity, convention) / shares.length;
            double logSd = Math.log(peel.high() / peel.value()) / 2;
            variance += shares[i] * shares[i] * (logSd * logSd + covariance[i][i]);
            for (int j = 0; j < i; j++) {
                variance += 2 * shares[i] * shares[j] * covariance[i][j];
            }
        }
        double rho = Arrays.stream(shares).sum() - 1;
        double margin = 2 * Math.sqrt(variance);
        return new Rho(new Estimate(rho, rho - margin, rho + margin), numbers, years);
    }

    /**
     * Repeats the analysis on data that are simulated from the fit, with the peels that converged here.
     *
     * @param keepStates whether only the observations are simulated, or N and F too
     */
    public RetroBootstrap bootstrap(int runs, long seed, boolean keepStates, Batch batch) {
        return new RetroBootstrap(this, Outcomes.part(simulate(runs, seed, keepStates, batch), place));
    }

    /** The same for all the stocks of a model and their total, from one set of runs. */
    public static ByStock<RetroBootstrap> bootstrap(
            ByStock<Retro> retros, int runs, long seed, boolean keepStates, Batch batch) {
        List<Outcome> outcomes = retros.first().simulate(runs, seed, keepStates, batch);
        return retros.map((own, place) -> new RetroBootstrap(own, Outcomes.part(outcomes, place)));
    }

    /**
     * The derivative of rho in each observation and biological input, from the peels that converged. Parameters at a
     * boundary stay there. An input that is zero is left out, as is M where it bounds the survival error.
     */
    public List<RhoSlope> slopes(Convention convention, Batch batch) {
        return slopes(List.of(this), convention, batch).get(0);
    }

    /** The same for all the stocks of a model and their total, each in the data of all. */
    public static ByStock<List<RhoSlope>> slopes(ByStock<Retro> retros, Convention convention, Batch batch) {
        List<List<RhoSlope>> all = slopes(retros.parts(), convention, batch);
        return retros.map((own, place) -> all.get(place));
    }

    private static List<List<RhoSlope>> slopes(List<Retro> retros, Convention convention, Batch batch) {
        List<Integer> numbers = retros.get(0).converged();
        return numbers.isEmpty()
                ? Collections.nCopies(retros.size(), List.of())
                : RhoSlopes.of(
                        retros.get(0).full.fit(),
                        numbers,
                        retros.stream()
                                .map(own -> new RhoSlopes.Compared(own.place, own.years(numbers, convention)))
                                .toList(),
                        batch);
    }

    /** Where a rho stands among the values of a bootstrap run. */
    static int place(Quantity quantity, Convention convention) {
        return convention.ordinal() * Quantity.values().length + quantity.ordinal();
    }

    private List<Outcome> simulate(int runs, long seed, boolean keepStates, Batch batch) {
        Preconditions.atLeast(1, runs, "bootstrap runs");
        List<Integer> numbers = converged();
        if (numbers.isEmpty()) {
            throw new InputException("no peel converged, so there is no rho to bootstrap");
        }
        return batch.run(
                "Bootstrap",
                numbers + " " + seed + " " + keepStates,
                runs,
                new Bootstrap(full.fit(), numbers, seed, keepStates));
    }

    private List<Integer> converged() {
        return IntStream.rangeClosed(1, peels.size())
                .filter(number -> peels.get(number - 1).converged())
                .boxed()
                .toList();
    }

    private List<Integer> compared(Quantity quantity, Convention convention) {
        return converged().stream()
                .filter(number ->
                        quantity.of(full.year(year(number, convention))).value() > 0)
                .toList();
    }

    private List<Integer> years(List<Integer> numbers, Convention convention) {
        return numbers.stream().map(number -> year(number, convention)).toList();
    }

    private int year(int number, Convention convention) {
        return convention == Convention.LAST_YEAR
                ? peels.get(number - 1).years().last()
                : full.catchYears().last() - number;
    }

    private double ratio(int number, Quantity quantity, Convention convention) {
        int year = year(number, convention);
        return quantity.of(peels.get(number - 1).year(year)).value()
                / quantity.of(full.year(year)).value();
    }

    /** Each rho without its limits, in the order of {@link #place}. */
    private List<Double> rhos() {
        return Stream.of(Convention.values())
                .flatMap(convention -> Stream.of(Quantity.values())
                        .map(quantity -> compared(quantity, convention).stream()
                                .mapToDouble(number -> ratio(number, quantity, convention) - 1)
                                .average()
                                .orElse(Double.NaN)))
                .toList();
    }

    private record Peels(FittedModel fit) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> Refit.outcome(Reduction.peel(fit, index + 1, sam), fit);
        }
    }

    private record Bootstrap(FittedModel fit, List<Integer> numbers, long seed, boolean keepStates)
            implements Batch.Task {
        private static final Refit LEFT_OUT = new Refit(Double.NaN, List.of(), Optional.of("not run"), List.of());

        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> {
                FittedModel refit = sam.refit(
                        fit, fit.simulate(keepStates, Batch.random(seed, index)).model());
                if (!refit.converged()) {
                    return Outcome.failed(refit.failure().orElseThrow());
                }
                ByStock<StockGroup> groups = StockGroup.of(refit);
                List<List<Refit>> peels = groups.map((group, place) ->
                                (List<Refit>) new ArrayList<>(Collections.nCopies(Collections.max(numbers), LEFT_OUT)))
                        .parts();
                for (int number : numbers) {
                    FittedModel peel = Reduction.peel(refit, number, sam);
                    if (!peel.converged()) {
                        return Outcome.failed(
                                        "peel " + number + ": " + peel.failure().orElseThrow())
                                .withWarnings(refit, fit);
                    }
                    List<Refit> parts = Refit.of(peel).parts();
                    IntStream.range(0, parts.size())
                            .forEach(place -> peels.get(place).set(number - 1, parts.get(place)));
                }
                return Outcomes.of(
                        groups.map((group, place) -> new Retro(group, place, peels.get(place)).rhos())
                                .parts(),
                        refit,
                        fit);
            };
        }
    }
}
