package sam.forecast.internal;

import java.util.Collections;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Fit;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.core.internal.fit.StockFit;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/**
 * One stock of a forecast.
 *
 * @param settings with their years filled in
 * @param points of which only the agreed values are used
 */
public record Member(StockFit fit, ForecastSettings settings, ReferencePointSettings points) {
    private static final int AVERAGE_YEARS = 5;
    private static final int RECRUITMENT_YEARS = 10;
    private static final int DEFAULT_YEARS = 4;

    /**
     * Fills in the defaults.
     *
     * @param years those that the settings can choose from
     * @param whose what to call those years in a message
     */
    public static Member of(
            Fit fit, ForecastSettings settings, ReferencePointSettings points, Range years, String whose) {
        if (!fit.converged()) {
            throw new InputException("a forecast needs a fit that converged");
        }
        StockFit.ofAny(fit).source().model().processes().requireContinuable();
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
        settings.selectivityYears()
                .ifPresent(chosen -> filled.selectivityYears(within.apply(chosen, "selectivityYears")));
        if (settings.selectivityYears().stream()
                .anyMatch(chosen -> fit.assessment().settings().closedYears().containsAll(chosen.toList()))) {
            throw new InputException("the forecast's selectivityYears are all among the closedYears, which have no F");
        }
        if (!settings.recruitsFromModel()) {
            filled.recruitmentYears(within.apply(
                    settings.recruitmentYears().orElse(last(RECRUITMENT_YEARS, years)), "recruitmentYears"));
        }
        if (settings.scenarios().isEmpty() && settings.catchTable().isEmpty()) {
            filled.scenario("status quo", Collections.nCopies(DEFAULT_YEARS, Scenario.STATUS_QUO));
        }
        return new Member(StockFit.ofAny(fit), filled.build(), points);
    }

    /** The same, with all the stock's years to choose from. */
    public static Member of(Fit fit, ForecastSettings settings, ReferencePointSettings points) {
        return of(fit, settings, points, fit.stock().years(), "the model's years");
    }

    /** Whether two stocks can share their draws. */
    public boolean drawsLike(Member other) {
        return noise().equals(other.noise())
                || (noise().isOff() && other.noise().isOff());
    }

    public int baseYear() {
        return settings.baseYear().orElseThrow();
    }

    Noise noise() {
        return new Noise(settings.seed(), settings.deterministic() ? 1 : settings.simulations());
    }

    /** The model in the fit's variables. */
    StockModel traced() {
        return fit.source().model();
    }

    YearState base() {
        return traced().years().get(baseYear() - traced().stock().years().first());
    }

    /** The last year that any scenario looks at. */
    int lastYear() {
        return baseYear()
                + IntStream.concat(
                                settings.scenarios().values().stream().mapToInt(Scenario::reach),
                                settings.catchTable().stream()
                                        .mapToInt(table -> table.interim().size() + 1))
                        .max()
                        .orElseThrow();
    }

    private static Range last(int count, Range years) {
        return new Range(Math.max(years.first(), years.last() - count + 1), years.last());
    }
}
