package sam.mse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.settings.CatchTableKeys;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.FutureRecruits;
import sam.api.settings.MseKeys;
import sam.api.settings.MseSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.core.projection.Future;

/** What each year's forecast assumes. The years that the model's own forecast names move on with the assessment. */
final class Assumptions {
    private static final int USUAL_RECRUITMENT_YEARS = 10;

    private final Continuation continuation;
    private final MseSettings settings;
    private final Optional<ForecastSettings> advice;

    /** The forecast's target for the year after the last catches, if it sets F and not a catch. */
    private final Optional<YearTargets> interim;

    Assumptions(Continuation continuation, MseSettings settings) {
        this.continuation = continuation;
        this.settings = settings;
        advice = settings.get(MseKeys.FORECAST_ASSUMPTIONS)
                ? Optional.of(
                        continuation
                                .assessment()
                                .settings()
                                .forecast()
                                .orElseThrow(
                                        () -> new InputException(
                                                "mse.assessment.assumptions asks for those of the forecast, but the model has no 'forecast'")))
                : Optional.empty();
        advice.ifPresent(this::check);
        interim = advice.flatMap(ForecastSettings::catchTable)
                .map(table -> table.interim().get(table.interim().size() - 1))
                .filter(year -> year.total()
                        .filter(total -> Set.of(Target.Kind.F_SCALE, Target.Kind.F_STATUS_QUO)
                                .contains(total.kind()))
                        .isPresent());
    }

    private void check(ForecastSettings given) {
        if (given.get(ForecastKeys.RHO_PEELS).isPresent()) {
            throw new InputException(
                    "an evaluation runs no retrospective peels. Give forecast.rhoAdjustment its 'ssb' in place of 'peels'");
        }
        if (settings.recruitmentWindow() != MseKeys.TABLE.defaults().get(MseKeys.RECRUITMENT_WINDOW)) {
            throw new InputException(
                    "mse.assessment.recruitmentWindow does not apply where the assumptions are the forecast's");
        }
    }

    /** Names those of the forecast's assumptions that an evaluation does not take. */
    List<String> warnings() {
        List<String> left = new ArrayList<>();
        advice.ifPresent(given -> {
            given.baseYear().ifPresent(year -> left.add("baseYear"));
            given.averageYears()
                    .filter(years -> !years.equals(continuation.averageYears()))
                    .ifPresent(years -> left.add("averageYears (biology is that of referencePoints.averageYears)"));
            if (given.catchTable().stream()
                    .flatMap(table -> table.interim().stream())
                    .anyMatch(year -> !year.fleets().isEmpty())) {
                left.add("the interim targets by fleet");
            }
        });
        return left.isEmpty()
                ? List.of()
                : List.of("the evaluation's forecasts leave out these of the forecast's settings: "
                        + String.join(", ", left));
    }

    /** What was banked for the year of the first quota that a rule sets. */
    double carriedOver() {
        return advice.flatMap(ForecastSettings::catchTable)
                .map(table -> table.values().get(CatchTableKeys.CARRIED_OVER))
                .orElse(0.0);
    }

    /**
     * The future of the assessment that is made in a year.
     *
     * @param recruits those that it estimates, by year
     */
    Future future(Range years, int year, IntToDoubleFunction recruits) {
        Range selectivity = advice.flatMap(
                        given -> given.selectivityYears().or(() -> given.get(ForecastKeys.STATUS_QUO_YEARS)))
                .map(given -> moved(given, year))
                .orElse(continuation.selectivityYearsBefore(year));
        Future future = Future.of(years, continuation.averageYears())
                .withFishing(Future.Fishing.CONSTANT, Optional.of(selectivity), year - 1);
        if (advice.isEmpty()) {
            Range window = window(year - 1, settings.recruitmentWindow());
            return future.withLogRecruits(each -> new double[] {
                values(window, recruits).map(Math::log).average().orElseThrow()
            });
        }
        ForecastSettings.Builder own = advice.get().toBuilder();
        if (year > continuation.lastCatchYear() + 1) {
            own.set(ForecastKeys.RECRUITS, Map.of()).set(ForecastKeys.SCALE_NUMBERS, Map.of());
        }
        FutureRecruits source = advice.get().get(ForecastKeys.RECRUITMENT);
        if (source == FutureRecruits.MODEL) {
            return future.assuming(own.build());
        }
        Range pool = advice.get()
                .recruitmentYears()
                .map(given -> moved(given, year))
                .orElse(window(years.first(), USUAL_RECRUITMENT_YEARS));
        Future assumed = future.assuming(own.recruitmentYears(pool).build());
        return source == FutureRecruits.RESAMPLE
                ? assumed.withLogRecruits(each ->
                        new double[] {Math.log(values(pool, recruits).average().orElseThrow())})
                : assumed;
    }

    /**
     * Fishes an intermediate year, for its quota or at the F that the forecast assumes.
     *
     * @param year that in which the assessment is made
     * @param fbar the estimated or assumed Fbar of each earlier year
     */
    FishedYear fish(FishedYear open, double quota, int year, IntToDoubleFunction fbar) {
        if (interim.isPresent()) {
            Target target = interim.get().total().orElseThrow();
            open.at(target.value()
                    * (target.kind() == Target.Kind.F_SCALE
                            ? fbar.applyAsDouble(open.projected().year() - 1)
                            : statusQuo(year, fbar)));
            if (interim.get().cap().isEmpty() || open.reportedCatch() <= quota) {
                return open;
            }
        }
        return open.taking(quota, settings.minF(), settings.maxF());
    }

    private double statusQuo(int year, IntToDoubleFunction fbar) {
        ForecastSettings given = advice.orElseThrow();
        Range years = given.get(ForecastKeys.STATUS_QUO_YEARS)
                .map(named -> moved(named, year))
                .orElse(Range.of(year - 1));
        return values(given.get(ForecastKeys.STATUS_QUO_SCALED) ? Range.of(years.last()) : years, fbar)
                .average()
                .orElseThrow();
    }

    private Range moved(Range years, int year) {
        int passed = year - 1 - continuation.lastCatchYear();
        return new Range(years.first() + passed, years.last() + passed);
    }

    private Range window(int last, int length) {
        return new Range(Math.max(continuation.fittedYears().first(), last - length + 1), last);
    }

    private static DoubleStream values(Range years, IntToDoubleFunction value) {
        return years.toList().stream().mapToDouble(value::applyAsDouble);
    }
}
