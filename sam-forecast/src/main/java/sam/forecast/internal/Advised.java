package sam.forecast.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.result.CatchOption;
import sam.api.result.CatchTable;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ReferencePointSettings;
import sam.core.FittedModel;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.Future;
import sam.core.projection.Projection;

/** One year's advice for one stock, and what went into it. */
record Advised(ForecastPlan plan, CatchTable table) {
    /** The forecast must have a catch table. */
    static Advised of(String name, Fit fit, Forecast forecast) {
        CatchTable table = forecast.catchTable().orElseThrow();
        ReferencePointSettings points =
                table.points().orElse(fit.assessment().settings().referencePoints());
        return new Advised(
                new ForecastPlan(
                        name,
                        fit,
                        forecast.settings().toBuilder()
                                .set(ForecastKeys.SCENARIOS, Map.of())
                                .build(),
                        points),
                table);
    }

    /** The advice alone, under a plan that has a catch table. */
    static Advised of(ForecastPlan plan, UnaryOperator<Future> change) {
        return new Advised(
                plan,
                CatchOptions.basis(
                        ForecastStock.of(List.of(plan), change).get(0),
                        plan.settings().catchTable().orElseThrow()));
    }

    double advice() {
        return table.rows().get(0).year().total().totalCatch().value();
    }

    CatchTableSettings settings() {
        return plan.settings().catchTable().orElseThrow();
    }

    /** From the base year to the one after the advice year. */
    ForecastYear year(int year) {
        CatchOption advice = table.rows().get(0);
        return year < table.adviceYear()
                ? table.interim().get(year - plan.baseYear())
                : year == table.adviceYear() ? advice.year() : advice.next();
    }

    /** The assessment's own, where the forecast does not change them. */
    double numbers(int year, int age) {
        return year < plan.baseYear() || (year == plan.baseYear() && !plan.adjustsBaseYear())
                ? plan.fit().numbers().get(year, age)
                : atAge(year, age, ForecastYear.AtAge::numbers);
    }

    /** F at age over Fbar. */
    double selectivity(int year, int age) {
        return year <= plan.lastOwnSelectivity()
                ? plan.fit().fishingMortality().get(year, age)
                        / plan.fit().year(year).fbar().value()
                : atAge(year, age, ForecastYear.AtAge::fishingMortality)
                        / year(year).total().fbar().value();
    }

    private double atAge(int year, int age, ToDoubleFunction<ForecastYear.AtAge> quantity) {
        return year(year).atAge().stream()
                .filter(each -> each.age() == age)
                .mapToDouble(quantity)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The biology from one of the model's years on. The fleets' catch weights are averaged by their last F. */
    Map<Trait, Table> biology(int first) {
        Range years = new Range(first, table.adviceYear() + 1);
        Fit fit = plan.fit();
        Stock stock = Projection.of(
                        Dynamics.of(FittedModel.of(fit)),
                        Map.of(
                                plan.name(),
                                Future.of(years, plan.settings().averageYears().orElseThrow())
                                        .withLogRecruits(year -> new double[] {0})),
                        Draws.NO_ERRORS)
                .get(0)
                .stock();
        Map<Fleet, Table> weights = new LinkedHashMap<>();
        stock.catchFleets()
                .forEach(fleet -> weights.put(
                        fleet,
                        modelled(
                                Trait.CATCH_WEIGHT,
                                stock.number(fleet),
                                fleet.fishery().catchWeight())));
        Map<Fleet, Table> fishing = new HashMap<>();
        weights.keySet()
                .forEach(fleet -> fishing.put(
                        fleet,
                        fit.fishingMortality(fit.stock().fleet(fleet.name()).orElseThrow())));
        return Map.of(
                Trait.STOCK_WEIGHT,
                        modelled(Trait.STOCK_WEIGHT, 0, stock.biology().stockWeight()),
                Trait.MATURITY, modelled(Trait.MATURITY, 0, stock.biology().maturity()),
                Trait.NATURAL_MORTALITY,
                        modelled(Trait.NATURAL_MORTALITY, 0, stock.biology().naturalMortality()),
                Trait.CATCH_WEIGHT,
                        Table.of(years, stock.ages(), (year, age) -> {
                            double sum = 0;
                            double all = 0;
                            for (Map.Entry<Fleet, Table> own : weights.entrySet()) {
                                double f = Objects.requireNonNull(fishing.get(own.getKey()))
                                        .get(Math.min(year, lastFished()), age);
                                sum += f > 0 ? f * own.getValue().get(year, age) : 0;
                                all += f;
                            }
                            return sum / all;
                        }));
    }

    /** The fit's years whose selectivity a year has, whether it is estimated or forecast. */
    Range selectivityYears(int year) {
        return year <= plan.lastOwnSelectivity()
                        && !plan.fit().assessment().settings().closedYears().contains(year)
                ? Range.of(year)
                : plan.settings().selectivityYears().orElse(Range.of(lastFished()));
    }

    /** The last year up to the base year that was not closed. */
    private int lastFished() {
        return IntStream.rangeClosed(plan.fit().stock().years().first(), plan.baseYear())
                .filter(year ->
                        !plan.fit().assessment().settings().closedYears().contains(year))
                .max()
                .orElse(plan.baseYear());
    }

    /** A table, with the estimates of any random field where the forecast has no value of its own. */
    private Table modelled(Trait trait, int fleet, Table table) {
        Map<List<Integer>, Double> field = new HashMap<>();
        plan.fit().fields().stream()
                .filter(each -> each.trait() == trait && (trait != Trait.CATCH_WEIGHT || each.fleet() == fleet))
                .forEach(each -> field.put(
                        List.of(each.year(), each.age()), each.estimate().value()));
        Table given = plan.settings().tables().get(trait);
        return Table.of(
                table.years(),
                table.ages(),
                (year, age) -> given != null && !Double.isNaN(given.get(year, age))
                        ? given.get(year, age)
                        : field.getOrDefault(List.of(year, age), table.get(year, age)));
    }
}
