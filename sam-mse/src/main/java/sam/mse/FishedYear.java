package sam.mse;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import sam.api.InputException;
import sam.api.numeric.RootSearch;
import sam.api.observation.StockYear;
import sam.autodiff.Var;
import sam.core.projection.ProjectedYear;

/** A projected year of one future, whose F is set by its Fbar or by a quota. */
final class FishedYear {
    private static final double TOLERANCE = 1e-11;

    private final ProjectedYear year;
    private final double unscaledFbar;
    private final List<Var> formulas;
    private double fbar;
    private double[][] values;

    FishedYear(ProjectedYear year) {
        this.year = year;
        StockYear state = year.state();
        formulas = List.of(
                state.ssb(),
                state.totalCatch(),
                state.numbers(state.ages().first()),
                year.reportedCatch(),
                state.fbar());
        values = year.values(formulas);
        unscaledFbar = values[4][0];
        fbar = unscaledFbar;
        if (!(unscaledFbar > 0)) {
            throw new InputException("there is no fishing at the ages of Fbar in " + year.year());
        }
    }

    /** Fishes at an Fbar. */
    FishedYear at(double wanted) {
        fbar = wanted;
        year.scale(new double[] {Math.log(fbar / unscaledFbar)});
        values = year.values(formulas);
        return this;
    }

    /** Fishes at the Fbar that gives a reported catch, or at the limit that it lies beyond. */
    FishedYear taking(double weight, double minF, double maxF) {
        take(List.of(new Share(this, 1, minF, maxF)), weight);
        return this;
    }

    /**
     * One stock's part in a fishery.
     *
     * @param relativeF its Fbar, up to a factor that all the stocks have in common
     */
    record Share(FishedYear year, double relativeF, double minF, double maxF) {}

    /**
     * Fishes some stocks with the factor that gives their reported catch together, within limits: none passes its maxF, and
     * not all are below their minF.
     *
     * @return whether a maxF stopped the fishery
     */
    static boolean take(List<Share> shares, double weight) {
        Share first = shares.get(0);
        ToDoubleFunction<Share> ratio = share -> share.relativeF() / first.relativeF();
        double most = shares.stream()
                .mapToDouble(share -> share.maxF() / ratio.applyAsDouble(share))
                .min()
                .orElseThrow();
        double least = shares.stream()
                .mapToDouble(share -> share.minF() / ratio.applyAsDouble(share))
                .reduce(most, Math::min);
        DoubleUnaryOperator caught = level -> shares.stream()
                .mapToDouble(share ->
                        share.year().at(level * ratio.applyAsDouble(share)).reportedCatch())
                .sum();
        RootSearch search =
                new RootSearch(Math.log(first.year().unscaledFbar), Math.log(least), Math.log(most), TOLERANCE);
        double log = search.solve(each -> Math.log(caught.applyAsDouble(Math.exp(each)) / weight));
        double level = search.isFound() ? Math.exp(log) : log == Math.log(least) ? least : most;
        shares.forEach(share -> share.year().at(level * ratio.applyAsDouble(share)));
        return level == most;
    }

    ProjectedYear projected() {
        return year;
    }

    /** The following year, with the survivors of the F as it is now. */
    FishedYear next() {
        return new FishedYear(year.next());
    }

    double fbar() {
        return fbar;
    }

    double ssb() {
        return values[0][0];
    }

    double totalCatch() {
        return values[1][0];
    }

    double recruitment() {
        return values[2][0];
    }

    /** The catch in weight without what the model's catch scaling adds. It counts against the quota. */
    double reportedCatch() {
        return values[3][0];
    }
}
