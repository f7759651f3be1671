package sam.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.CatchTable;
import sam.api.result.Fished;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.core.internal.fit.FittedModel;
import sam.forecast.internal.ZeroWeights;

/** Projects a fitted stock under catch scenarios, with the fitted model's own processes. Safe for several threads. */
public final class Forecasts {
    private static final int AVERAGE_YEARS = 5;
    private static final int RECRUITMENT_YEARS = 10;
    private static final int DEFAULT_YEARS = 4;

    private Forecasts() {}

    /** The forecast that the fit's own settings ask for. */
    public static Forecast of(Fit fit) {
        ModelSettings settings = fit.assessment().settings();
        return of(fit, settings.forecast().orElse(ForecastSettings.builder().build()), settings.referencePoints());
    }

    /**
     * A forecast. The same settings give the same numbers.
     *
     * @param points of which only the agreed values are used
     * @throws InputException if the fit did not converge, or the settings do not suit it
     */
    public static Forecast of(Fit fit, ForecastSettings settings, ReferencePointSettings points) {
        if (!fit.converged()) {
            throw new InputException("a forecast needs a fit that converged");
        }
        check(fit.stock(), settings, points);
        ForecastSettings filled = filled(settings, fit.stock().years());
        int reach = IntStream.concat(
                        filled.scenarios().values().stream().mapToInt(Scenario::reach),
                        filled.catchTable().stream()
                                .mapToInt(table -> table.interim().size() + 1))
                .max()
                .orElseThrow();
        Outlook outlook = new Outlook(
                FittedModel.ofAny(fit), filled, points, filled.baseYear().orElseThrow() + reach);
        Map<String, List<ForecastYear>> scenarios = new LinkedHashMap<>();
        filled.scenarios().forEach((name, targets) -> scenarios.put(name, new Scenario(outlook, targets).run()));
        Optional<CatchTable> table = filled.catchTable().map(each -> CatchOptions.table(outlook, each));
        List<String> warnings = new ArrayList<>(warnings(scenarios, table));
        warnings.addAll(ZeroWeights.warnings(
                FittedModel.of(fit).source().model(), filled.averageYears().orElseThrow()));
        return new Forecast(filled, scenarios, table, warnings);
    }

    /**
     * Checks, before a fit is spent on them, that the settings name only catch fleets and have the reference points they need.
     *
     * @throws InputException if not
     */
    public static void check(Stock stock, ForecastSettings settings, ReferencePointSettings points) {
        List<YearTargets> years = new ArrayList<>();
        settings.scenarios().values().forEach(years::addAll);
        settings.catchTable().ifPresent(table -> {
            years.addAll(table.interim());
            years.addAll(table.rows().values());
            CatchOptions.needs(table).forEach(point -> require(points, point, "the catch table"));
        });
        List<String> names = stock.catchFleets().stream().map(Fleet::name).toList();
        for (YearTargets year : years) {
            if (!names.containsAll(year.fleets().keySet())) {
                throw new InputException("the forecast has targets for "
                        + year.fleets().keySet() + ", but the catch fleets are " + names);
            }
            if (year.total().isPresent() && year.fleets().size() == names.size()) {
                throw new InputException(
                        "a forecast year has a target for every fleet, so none is left to meet the total");
            }
            if (year.total().filter(total -> total.kind() == Target.Kind.F_RULE).isPresent()) {
                require(points, AgreedPoint.MSY_BTRIGGER, "the target fRule");
            }
        }
        if (settings.recruitsFromModel() && settings.recruitmentYears().isPresent()) {
            throw new InputException(
                    "recruitmentYears does not apply where the forecast's recruits come from the model");
        }
    }

    private static void require(ReferencePointSettings points, AgreedPoint point, String user) {
        if (points.given(point).isEmpty()) {
            throw new InputException(user + " needs " + point.key() + ". Give it under referencePoints, as in given: {"
                    + point.key() + ": VALUE}");
        }
    }

    private static ForecastSettings filled(ForecastSettings settings, Range years) {
        ForecastSettings.Builder filled = settings.toBuilder()
                .baseYear(within(Range.of(settings.baseYear().orElse(years.last())), years, "baseYear")
                        .first())
                .averageYears(
                        within(settings.averageYears().orElse(last(AVERAGE_YEARS, years)), years, "averageYears"));
        settings.selectivityYears().ifPresent(chosen -> within(chosen, years, "selectivityYears"));
        if (!settings.recruitsFromModel()) {
            filled.recruitmentYears(within(
                    settings.recruitmentYears().orElse(last(RECRUITMENT_YEARS, years)), years, "recruitmentYears"));
        }
        if (settings.scenarios().isEmpty() && settings.catchTable().isEmpty()) {
            filled.scenario("status quo", Collections.nCopies(DEFAULT_YEARS, Scenario.STATUS_QUO));
        }
        return filled.build();
    }

    private static Range last(int count, Range years) {
        return new Range(Math.max(years.first(), years.last() - count + 1), years.last());
    }

    private static Range within(Range chosen, Range years, String key) {
        if (!years.contains(chosen)) {
            throw new InputException(
                    "the forecast's " + key + ", " + chosen + ", is not within the model's years, " + years);
        }
        return chosen;
    }

    private static List<String> warnings(Map<String, List<ForecastYear>> scenarios, Optional<CatchTable> table) {
        Map<String, List<ForecastYear>> all = new LinkedHashMap<>();
        scenarios.forEach((name, years) -> all.put("the scenario '" + name + "'", years));
        table.ifPresent(each -> all.put("the catch table's interim", each.interim()));
        List<String> warnings = new ArrayList<>();
        all.forEach((name, years) -> {
            years.stream()
                    .filter(year -> !year.reachable())
                    .findFirst()
                    .ifPresent(year -> warnings.add(name + " is unreachable from " + year.year()
                            + " on: no F from 0 to " + (int) Aim.LARGEST_F + " meets that year's target"));
        });
        // A row that is unreachable says so in its own note.
        table.ifPresent(each ->
                each.rows().forEach(row -> all.put("the catch table's row '" + row.name() + "'", List.of(row.year()))));
        all.forEach((name, years) -> {
            years.stream()
                    .filter(year -> year.shortfall() > 0)
                    .forEach(year -> warnings.add(String.format(
                            Locale.ROOT,
                            "in %s, %.3g%% of the draws cannot meet the exact catch of %d, and come as near as they can",
                            name,
                            100 * year.shortfall(),
                            year.year())));
        });
        all.values().stream()
                .flatMap(List::stream)
                .filter(year -> isUnbalanced(year.total()))
                .findFirst()
                .ifPresent(year -> warnings.add("landings and discards do not add up to the catch of " + year.year()
                        + "; see that the three tables of weights agree with the landed fraction"));
        return warnings;
    }

    private static boolean isUnbalanced(Fished taken) {
        double whole = taken.totalCatch().value();
        double landings = taken.landings().value();
        // Medians of the parts need not add up to that of the whole, but no part can be above it.
        return landings > 1.001 * whole || Math.abs(landings + taken.discards().value() - whole) > 0.05 * whole;
    }
}
