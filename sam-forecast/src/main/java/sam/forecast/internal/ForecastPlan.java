package sam.forecast.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Fit;
import sam.api.result.RhoRecord;
import sam.api.result.YearSummary;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.core.projection.Draws;
import sam.core.projection.RandomStreams;
import sam.forecast.internal.ices.Adopted;

/**
 * What is asked of one stock's forecast.
 *
 * @param settings with their years filled in
 * @param points of which only the agreed values are used, the adopted ones among them
 * @param estimates by year: the fit's own, or those of an ensemble that it stands for
 */
record ForecastPlan(
        String name,
        Fit fit,
        ForecastSettings settings,
        ReferencePointSettings points,
        Adopted adopted,
        List<YearSummary> estimates) {
    static final YearTargets STATUS_QUO = new YearTargets(Optional.of(Target.STATUS_QUO), Map.of());

    private static final int AVERAGE_YEARS = 5;
    private static final int RECRUITMENT_YEARS = 10;
    private static final int DEFAULT_YEARS = 4;

    /** With points that are complete as they are. */
    ForecastPlan(String name, Fit fit, ForecastSettings settings, ReferencePointSettings points) {
        this(name, fit, settings, points, Adopted.NONE, fit.summary());
    }

    /**
     * Fills in the defaults.
     *
     * @param years those that the settings can choose from
     * @param whose what to call those years in a message
     */
    static ForecastPlan of(
            String name, Fit fit, ForecastSettings settings, ReferencePointSettings points, Range years, String whose) {
        if (!fit.converged()) {
            throw new InputException("a forecast needs a fit that converged");
        }

        BiFunction<Range, String, Range> within = (chosen, key) -> {
            if (!years.contains(chosen)) {
                throw new InputException(
                        "the forecast's " + key + ", " + chosen + ", is not within " + whose + ", " + years);
            }
            return chosen;
        };
        ForecastSettings.Builder filled = settings.toBuilder()
                .baseYear(within.apply(Range.of(settings.baseYear().orElse(years.last())), "baseYear")
                        .first())
                .averageYears(within.apply(settings.averageYears().orElse(last(AVERAGE_YEARS, years)), "averageYears"));
        Optional<Range> statusQuo =
                settings.get(ForecastKeys.STATUS_QUO_YEARS).map(chosen -> within.apply(chosen, "statusQuo.years"));
        settings.selectivityYears()
                .or(() -> statusQuo)
                .ifPresent(chosen -> filled.selectivityYears(within.apply(chosen, "selectivityYears")));

        if (!settings.recruitsFromModel()) {
            filled.recruitmentYears(within.apply(
                    settings.recruitmentYears().orElse(last(RECRUITMENT_YEARS, years)), "recruitmentYears"));
        }
        if (settings.scenarios().isEmpty() && settings.catchTable().isEmpty()) {
            filled.scenario("status quo", Collections.nCopies(DEFAULT_YEARS, STATUS_QUO));
        }
        Adopted adopted = Adopted.of(fit, points, 1);
        ReferencePointSettings all = points.completed(adopted.values());
        if (Adopted.isAsked(points)) {
            Needs.check(settings, all);
        }
        return new ForecastPlan(name, fit, filled.build(), all, adopted, fit.summary());
    }

    /** The same, with all the stock's years to choose from. */
    static ForecastPlan of(String name, Fit fit, ForecastSettings settings, ReferencePointSettings points) {
        return of(name, fit, settings, points, fit.stock().years(), "the model's years");
    }

    int baseYear() {
        return settings.baseYear().orElseThrow();
    }

    /** The last year that the model has catches for, up to the base year. */
    int lastCatchYear() {
        return Math.min(baseYear(), fit.stock().catchYears().last());
    }

    /** The last year that keeps its estimated selectivity. With a status quo, a base year that has no catches does not. */
    int lastOwnSelectivity() {
        return settings.get(ForecastKeys.STATUS_QUO_YEARS).isPresent() ? lastCatchYear() : baseYear();
    }

    /** The years whose mean Fbar is the status quo. */
    Range statusQuoLevelYears() {
        Range years = settings.get(ForecastKeys.STATUS_QUO_YEARS).orElse(Range.of(lastCatchYear()));
        return settings.get(ForecastKeys.STATUS_QUO_SCALED) ? Range.of(years.last()) : years;
    }

    /** Whether the base year's numbers or biology are not the assessment's own. */
    boolean adjustsBaseYear() {
        return !settings.get(ForecastKeys.SCALE_NUMBERS).isEmpty()
                || settings.get(ForecastKeys.RHO_SSB).isPresent()
                || settings.get(ForecastKeys.RECRUITS).containsKey(baseYear())
                || settings.tables().values().stream()
                        .anyMatch(table -> table.years().contains(baseYear()));
    }

    /** Whether the base year has the assessment's own F under these targets. */
    boolean keepsBaseF(YearTargets targets) {
        return targets.equals(STATUS_QUO) && lastOwnSelectivity() == baseYear();
    }

    /** With the rho that a retrospective analysis found, in place of the number of its peels. */
    ForecastPlan withRho(RhoRecord rho) {
        return new ForecastPlan(
                name,
                fit,
                settings.toBuilder()
                        .set(ForecastKeys.RHO_PEELS, Optional.empty())
                        .set(ForecastKeys.RHO_SSB, Optional.of(rho.ssb()))
                        .set(ForecastKeys.RHO_FBAR, Optional.of(rho.fbar()).filter(Double::isFinite))
                        .build(),
                points,
                adopted,
                estimates);
    }

    /** With an ensemble's estimates, which have the fit's years. */
    ForecastPlan estimating(List<YearSummary> years) {
        return new ForecastPlan(name, fit, settings, points, adopted, years);
    }

    YearSummary estimated(int year) {
        return estimates.get(year - estimates.get(0).year());
    }

    /** The same without draws. */
    ForecastPlan deterministic() {
        return new ForecastPlan(
                name,
                fit,
                settings.toBuilder()
                        .deterministic(true)
                        .set(ForecastKeys.DRAWS_POOL, false)
                        .build(),
                points);
    }

    /** Whether the catch has more parts than landings and discards. */
    boolean splitsCatch() {
        return !settings.get(ForecastKeys.BELOW_MINIMUM_SIZE).isEmpty()
                || !settings.get(ForecastKeys.INDUSTRIAL_BYCATCH).isEmpty()
                || settings.get(ForecastKeys.INDUSTRIAL_FLEET).isPresent();
    }

    /** Stocks with equal ones can be forecast together. */
    Draws draws() {
        return settings.deterministic()
                ? new Draws(new RandomStreams(0), 1, Draws.Errors.CENTRAL)
                : new Draws(
                        new RandomStreams(settings.seed()), settings.simulations(), Draws.Errors.PROCESS_AND_STATES);
    }

    /** From the base year to the last that any scenario looks at. */
    Range years() {
        return new Range(
                baseYear(),
                baseYear()
                        + IntStream.concat(
                                        settings.scenarios().values().stream().mapToInt(ForecastPlan::reach),
                                        settings.catchTable().stream()
                                                .mapToInt(
                                                        table -> table.interim().size() + 1))
                                .max()
                                .orElseThrow());
    }

    /** How many years after the base year some targets look at. */
    private static int reach(List<YearTargets> targets) {
        return targets.size() - (aimsAtSsb(targets.get(targets.size() - 1)) ? 0 : 1);
    }

    static boolean aimsAtSsb(YearTargets year) {
        return year.total()
                .filter(total -> total.kind() == Target.Kind.NEXT_SSB)
                .isPresent();
    }

    private static Range last(int count, Range years) {
        return new Range(Math.max(years.first(), years.last() - count + 1), years.last());
    }
}
