package sam.mse;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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

/** An assessment's estimates, and its forecast through the intermediate year into the quota's. */
final class ShortTerm implements AssessedStock {

    private final Continuation continuation;
    private final MseSettings settings;
    private final int year;
    private final Projection projection;
    private final FishedYear intermediate;
    private final FishedYear quotaYear;

    /**
     * @param stock its name in the model
     * @param year the intermediate year
     */
    ShortTerm(
            Dynamics estimated, String stock, Continuation continuation, int year, double quota, MseSettings settings) {
        this.continuation = continuation;
        this.settings = settings;
        this.year = year;
        int baseYear = Objects.requireNonNull(estimated.model().stocks().get(stock))
                .stock()
                .years()
                .last();
        Future future = Future.of(new Range(baseYear, year + 2), continuation.averageYears())
                .withFishing(Future.Fishing.CONSTANT, Optional.of(continuation.selectivityYearsBefore(year)), year - 1)
                .withLogRecruits(each -> usualRecruits());
        projection =
                Projection.of(estimated, Map.of(stock, future), Draws.NO_ERRORS).get(0);
        ProjectedYear base = projection.begin();
        intermediate = take(new FishedYear(base.year() == year ? base : base.next()), quota);
        quotaYear = intermediate.next();
    }

    /** The log of the geometric mean of the recent recruits. */
    private double[] usualRecruits() {
        return new double[] {
            IntStream.range(Math.max(years().first(), year - settings.recruitmentWindow()), year)
                    .mapToDouble(past -> Math.log(recruitment(past)))
                    .average()
                    .orElseThrow()
        };
    }

    @Override
    public Range years() {
        return new Range(continuation.fittedYears().first(), year);
    }

    @Override
    public double ssb(int wanted) {
        return wanted == year ? intermediate.ssb() : fitted(wanted, StockYear::ssb);
    }

    @Override
    public double fbar(int wanted) {
        return wanted == year ? intermediate.fbar() : fitted(wanted, StockYear::fbar);
    }

    @Override
    public double recruitment(int wanted) {
        return wanted == year
                ? intermediate.recruitment()
                : fitted(wanted, state -> state.numbers(state.ages().first()));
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
        return take(quotaYear, quota).ssb();
    }

    private FishedYear fished(double fbar) {
        if (!(fbar >= 0 && Double.isFinite(fbar))) {
            throw new IllegalArgumentException("there is no forecast at an Fbar of " + fbar);
        }
        return quotaYear.at(fbar);
    }

    private FishedYear take(FishedYear open, double quota) {
        return open.taking(quota, settings.minF(), settings.maxF());
    }

    private double fitted(int wanted, Function<StockYear, Var> quantity) {
        if (!years().contains(wanted)) {
            throw new IllegalArgumentException(wanted + " is not among the assessed years, " + years());
        }
        return projection.fitted(wanted, quantity);
    }
}
