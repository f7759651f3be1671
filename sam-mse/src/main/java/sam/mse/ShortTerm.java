package sam.mse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import sam.api.Range;
import sam.api.harvest.AssessedStock;
import sam.api.numeric.RootSearch;
import sam.api.observation.StockYear;
import sam.api.settings.MseSettings;
import sam.autodiff.Var;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.Future;
import sam.core.projection.ProjectedYear;
import sam.core.projection.Projection;

/** An assessment's estimates, and its forecast through the intermediate years into the quota's. */
final class ShortTerm implements AssessedStock {

    private final Continuation continuation;
    private final MseSettings settings;
    private final int year;
    private final Projection projection;
    private final List<FishedYear> intermediate = new ArrayList<>();
    private final FishedYear quotaYear;

    /**
     * @param year the first intermediate year, in which the assessment is made
     * @param quotas what may be caught in that year, and in any further intermediate ones
     */
    ShortTerm(Dynamics estimated, ManagedStock stock, int year, List<Double> quotas) {
        continuation = stock.continuation();
        settings = stock.settings();
        this.year = year;
        int baseYear = Objects.requireNonNull(estimated.model().stocks().get(stock.name()))
                .stock()
                .years()
                .last();
        Future future = stock.assumptions()
                .future(new Range(baseYear, year + quotas.size() + 1), year, past -> fitted(past, ShortTerm::recruits));
        projection = Projection.of(estimated, Map.of(stock.name(), future), Draws.NO_ERRORS)
                .get(0);
        ProjectedYear base = projection.begin();
        FishedYear open = new FishedYear(base.year() == year ? base : base.next());
        for (double quota : quotas) {
            intermediate.add(stock.assumptions()
                    .fish(
                            open,
                            quota,
                            year,
                            past -> past < year + intermediate.size() ? fbar(past) : fitted(past, StockYear::fbar)));
            open = open.next();
        }
        quotaYear = open;
    }

    @Override
    public Range years() {
        return new Range(continuation.fittedYears().first(), year + intermediate.size() - 1);
    }

    @Override
    public double ssb(int wanted) {
        return value(wanted, FishedYear::ssb, StockYear::ssb);
    }

    @Override
    public double fbar(int wanted) {
        return value(wanted, FishedYear::fbar, StockYear::fbar);
    }

    @Override
    public double recruitment(int wanted) {
        return value(wanted, FishedYear::recruitment, ShortTerm::recruits);
    }

    @Override
    public double catchAt(double fbar) {
        return fished(fbar).reportedCatch();
    }

    @Override
    public double ssbAt(double fbar) {
        return fished(fbar).ssb();
    }

    @Override
    public double nextSsbAt(double fbar) {
        return fished(fbar).next().at(fbar).ssb();
    }

    @Override
    public double fbarLeaving(double nextSsb) {
        return new RootSearch(0, 0, settings.maxF(), 1e-11)
                .solve(fbar -> (nextSsb - nextSsbAt(fbar)) / quotaYear.ssb());
    }

    /** The SSB that is expected in the quota's year, if the quota is taken. */
    double ssbTaking(double quota) {
        return quotaYear.taking(quota, settings.minF(), settings.maxF()).ssb();
    }

    private FishedYear fished(double fbar) {
        if (!(fbar >= 0 && Double.isFinite(fbar))) {
            throw new IllegalArgumentException("there is no forecast at an Fbar of " + fbar);
        }
        return quotaYear.at(fbar);
    }

    private double value(int wanted, ToDoubleFunction<FishedYear> projected, Function<StockYear, Var> quantity) {
        if (!years().contains(wanted)) {
            throw new IllegalArgumentException(wanted + " is not among the assessed years, " + years());
        }
        return wanted < year ? fitted(wanted, quantity) : projected.applyAsDouble(intermediate.get(wanted - year));
    }

    private static Var recruits(StockYear state) {
        return state.numbers(state.ages().first());
    }

    private double fitted(int wanted, Function<StockYear, Var> quantity) {
        return projection.fitted(wanted, quantity);
    }
}
