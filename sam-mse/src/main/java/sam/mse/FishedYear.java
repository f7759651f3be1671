package sam.mse;

import java.util.List;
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
        RootSearch search = new RootSearch(Math.log(unscaledFbar), Math.log(minF), Math.log(maxF), TOLERANCE);
        double log = search.solve(each -> Math.log(at(Math.exp(each)).reportedCatch() / weight));
        return at(search.isFound() ? Math.exp(log) : log == Math.log(minF) ? minF : maxF);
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
