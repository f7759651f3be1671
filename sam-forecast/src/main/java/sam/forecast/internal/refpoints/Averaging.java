package sam.forecast.internal.refpoints;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.observation.StockYear;
import sam.api.result.Fit;
import sam.api.settings.ReferencePointSettings;
import sam.autodiff.Var;
import sam.core.projection.Dynamics;
import sam.core.projection.SteadyState;

/** The years that a stock's long-term biology and selectivity are taken from, and what counts as its yield. */
public record Averaging(String stock, Range years, Range averageYears, Range selectivityYears, boolean landings) {
    private static final int USUAL_YEARS = 5;

    static Averaging of(String name, Fit fit) {
        return of(name, fit, fit.assessment().settings().referencePoints());
    }

    public static Averaging of(String name, Fit fit, ReferencePointSettings settings) {
        Range years = fit.stock().years();
        int last = Math.min(fit.stock().catchYears().last(), years.last());
        int lastOpen = IntStream.rangeClosed(years.first(), last)
                .filter(year -> !fit.assessment().settings().closedYears().contains(year))
                .max()
                .orElse(years.first());
        Range usual = new Range(Math.max(years.first(), last - USUAL_YEARS + 1), last);
        return new Averaging(
                name,
                years,
                within(years, "averageYears", settings.averageYears().orElse(usual)),
                within(years, "selectivityYears", settings.selectivityYears().orElse(Range.of(lastOpen))),
                settings.landings());
    }

    private static Range within(Range all, String key, Range years) {
        if (!all.contains(years)) {
            throw mistake(key + " " + years + " is not within the model's years, " + all);
        }
        return years;
    }

    SteadyState steadyState(Dynamics dynamics) {
        SteadyState steady = SteadyState.of(dynamics, stock, averageYears, selectivityYears);
        StockYear unfished = steady.perRecruit(Var.ZERO);
        if (Double.isInfinite(unfished.numbers(unfished.ages().last()).value())) {
            throw mistake("M is zero in the plus group in " + averageYears + ", so an unfished stock has no limit");
        }
        if (unfished.ssb().value() == 0) {
            throw mistake("no fish are mature in " + averageYears);
        }
        return steady;
    }

    /** A stock of constants, where each Fbar stands for so many times its own. */
    Equilibrium equilibrium(SteadyState steady, Var factor) {
        double ssb = steady.mean(years, StockYear::ssb).value();
        double logRecruits =
                steady.mean(years, year -> year.logNumbers(year.ages().first())).value();
        int lag = steady.perRecruit(Var.ZERO).ages().first();
        return Equilibrium.of(
                perRecruit(steady, factor),
                new RecruitmentCurve(steady::logRecruits, lag, Math.log(ssb), logRecruits),
                steady.settles());
    }

    /** The same stock in the fit's variables. */
    Equilibrium linearised(Equilibrium estimated, SteadyState uncertain, Var factor) {
        return estimated.linearised(perRecruit(uncertain, factor), uncertain::logRecruits);
    }

    /** A year's catch or landings, in weight. */
    public Var caught(StockYear year) {
        if (!landings) {
            return year.totalCatch();
        }
        return Var.sum(year.stock().catchFleets().stream()
                .flatMap(fleet -> year.ages().toList().stream()
                        .filter(age -> year.fishes(age, fleet))
                        .map(age -> year.catchNumbers(age, fleet).times(year.landedWeight(age, fleet))))
                .toList());
    }

    /** The searches come back to the same F many times. */
    private PerRecruit perRecruit(SteadyState steady, Var factor) {
        Map<Double, Var> ssb = new HashMap<>();
        Map<Double, Var> caught = new HashMap<>();
        return new PerRecruit() {
            @Override
            public Var ssb(double fbar) {
                return ssb.computeIfAbsent(
                        fbar, f -> steady.perRecruit(factor.times(f)).ssb());
            }

            @Override
            public Var caught(double fbar) {
                return fbar == 0
                        ? Var.ZERO
                        : caught.computeIfAbsent(fbar, f -> Averaging.this.caught(steady.perRecruit(factor.times(f))));
            }
        };
    }

    private static InputException mistake(String cause) {
        return InputException.at("referencePoints", cause);
    }
}
