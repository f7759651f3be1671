package sam.forecast.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.result.CatchTable;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.settings.ForecastSettings;
import sam.api.settings.YearTargets;
import sam.forecast.internal.ices.Adopted;

/** Runs the forecast of one stock, or of several stocks of one fit with their draws in common. */
final class Projector {
    /**
     * The forecasts.
     *
     * @param total empty for one stock, and for stocks that have no scenario in common
     */
    record Results(List<Forecast> stocks, Optional<Forecast> total) {}

    private static final String INTERIM = "the catch table's interim";

    private final List<ForecastStock> stocks;
    private final List<Map<String, List<ForecastYear>>> done = new ArrayList<>();
    private final Map<String, List<ForecastYear>> totals = new LinkedHashMap<>();

    private Projector(List<ForecastStock> stocks) {
        this.stocks = stocks;
        stocks.forEach(each -> done.add(new HashMap<>()));
    }

    private static Projector of(List<ForecastPlan> plans) {
        plans.forEach(Checks::years);
        return new Projector(ForecastStock.of(plans));
    }

    static Forecast pooled(ForecastStock ensemble) {
        return new Projector(List.of(ensemble)).finish(0);
    }

    static Forecast alone(ForecastPlan plan) {
        return of(List.of(plan)).finish(0);
    }

    /** For stocks with the same settings, whose targets are for their total. */
    static Results together(List<ForecastPlan> plans) {
        Projector projector = of(plans);
        ForecastSettings settings = plans.get(0).settings();
        settings.scenarios()
                .forEach((name, targets) ->
                        projector.run(name, List.of(new Scenario(projector.stocks, targets, false))));
        return projector.results(settings);
    }

    /** For stocks with their own targets, whose draws are equal. */
    static Results apart(List<ForecastPlan> plans) {
        Projector projector = of(plans);
        ForecastSettings first = plans.get(0).settings();
        for (String name : first.scenarios().keySet()) {
            Function<ForecastSettings, List<YearTargets>> targets =
                    settings -> settings.scenarios().getOrDefault(name, List.of());
            if (plans.stream()
                            .map(each -> List.of(
                                    each.baseYear(),
                                    targets.apply(each.settings()).size()))
                            .distinct()
                            .count()
                    == 1) {
                projector.run(
                        name,
                        projector.stocks.stream()
                                .map(stock -> new Scenario(
                                        List.of(stock),
                                        targets.apply(stock.plan().settings()),
                                        false))
                                .toList());
            }
        }
        return projector.results(ForecastSettings.builder()
                .deterministic(first.deterministic())
                .simulations(first.simulations())
                .seed(first.seed())
                .baseYear(plans.get(0).baseYear())
                .build());
    }

    private void run(String name, List<Scenario> scenarios) {
        List<List<ForecastYear>> years = Scenario.run(scenarios);
        IntStream.range(0, done.size()).forEach(i -> done.get(i).put(name, years.get(i)));
        totals.put(name, years.get(done.size()));
    }

    private Results results(ForecastSettings ofTotal) {
        List<ForecastPlan> plans = stocks.stream().map(ForecastStock::plan).toList();
        Map<String, ForecastYear> baseYears = new LinkedHashMap<>();
        totals.forEach((name, years) -> baseYears.put(name, AssessedYear.ofTotal(plans, name, years.get(0))));
        return new Results(
                IntStream.range(0, stocks.size()).mapToObj(this::finish).toList(),
                totals.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Forecast(
                                ofTotal,
                                totals,
                                Optional.empty(),
                                warnings(ofTotal, totals, Optional.empty()),
                                List.of(),
                                List.of(),
                                baseYears,
                                Map.of())));
    }

    /** Runs what is left of one stock's forecast. */
    private Forecast finish(int place) {
        ForecastStock stock = stocks.get(place);
        ForecastSettings settings = stock.plan().settings();
        Map<String, List<ForecastYear>> scenarios = new LinkedHashMap<>();
        settings.scenarios()
                .forEach((name, targets) -> scenarios.put(
                        name, done.get(place).computeIfAbsent(name, left -> Scenario.run(stock, targets))));
        List<String> warnings = ofModels(stock, model -> Checks.warnings(model.plan()));
        Optional<CatchTable> table = settings.catchTable().map(each -> CatchOptions.table(stock, each, warnings));
        warnings.addAll(warnings(settings, scenarios, table));
        warnings.addAll(ofModels(
                stock,
                model -> ZeroWeights.warnings(
                        model.plan().fit(), settings.averageYears().orElseThrow())));
        warnings.addAll(ofModels(stock, model -> new Landings(model).warnings()));
        Assumptions assumptions = new Assumptions(stock.plan());
        Adopted adopted = stock.plan().adopted();
        warnings.addAll(adopted.warnings());
        List<String> notes = ofModels(stock, model -> new Assumptions(model.plan()).notes());
        adopted.note().ifPresent(notes::add);
        Map<String, ForecastYear> baseYears = new LinkedHashMap<>();
        settings.scenarios()
                .forEach((name, targets) -> baseYears.put(
                        name,
                        AssessedYear.of(
                                stock.plan(),
                                targets.get(0),
                                Objects.requireNonNull(scenarios.get(name)).get(0))));
        table.ifPresent(each -> baseYears.putIfAbsent(
                each.rows().get(0).name(),
                AssessedYear.of(
                        stock.plan(),
                        settings.catchTable().orElseThrow().interim().get(0),
                        each.interim().get(0))));
        return new Forecast(
                settings,
                scenarios,
                table,
                warnings,
                notes,
                assumptions.table(
                        scenarios,
                        table,
                        stock.models().stream()
                                        .map(model -> BiologySources.of(model.plan()))
                                        .distinct()
                                        .count()
                                == 1),
                baseYears,
                adopted.values());
    }

    /** What is said of a stock's models. A sentence that does not hold for all of them says so. */
    private static List<String> ofModels(ForecastStock stock, Function<ForecastStock, List<String>> sentences) {
        List<List<String>> each = stock.models().stream().map(sentences).toList();
        return each.stream()
                .flatMap(List::stream)
                .distinct()
                .map(text ->
                        each.stream().allMatch(own -> own.contains(text)) ? text : "In some of the models: " + text)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<String> warnings(
            ForecastSettings settings, Map<String, List<ForecastYear>> scenarios, Optional<CatchTable> table) {
        Map<String, List<YearTargets>> targets = new HashMap<>();
        settings.scenarios().forEach((name, years) -> targets.put("the scenario '" + name + "'", years));
        settings.catchTable().ifPresent(each -> targets.put(INTERIM, each.interim()));
        Map<String, List<ForecastYear>> all = new LinkedHashMap<>();
        scenarios.forEach((name, years) -> all.put("the scenario '" + name + "'", years));
        table.ifPresent(each -> all.put(INTERIM, each.interim()));
        List<String> warnings = new ArrayList<>();
        all.forEach((name, years) -> {
            years.stream()
                    .filter(year -> !year.reachable())
                    .findFirst()
                    .ifPresent(year -> warnings.add(name + " is unreachable from " + year.year()
                            + " on: no F from 0 to " + (int) TargetSearch.LARGEST_F + " meets that year's target"
                            + Optional.ofNullable(targets.get(name))
                                    .map(own -> ", " + Assumptions.text(own.get(years.indexOf(year))))
                                    .orElse("")));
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
        return warnings;
    }
}
