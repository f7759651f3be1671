package sam.forecast.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sam.api.data.Fleet;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.FutureRecruits;
import sam.core.FittedModel;
import sam.core.projection.Dynamics;
import sam.core.projection.Future;
import sam.core.projection.Projection;

/**
 * One stock's plan, and the projection that all its scenarios share.
 *
 * @param ensemble the models whose draws are pooled, if there are such; the projection is then that of the first
 */
record ForecastStock(ForecastPlan plan, Projection projection, List<ForecastStock> ensemble) {
    /** The models of its ensemble, or itself. */
    List<ForecastStock> models() {
        return ensemble.isEmpty() ? List.of(this) : ensemble;
    }

    /** Those of stocks of one fit with equal draws, which are projected together. */
    static List<ForecastStock> of(List<ForecastPlan> plans) {
        return of(plans, UnaryOperator.identity());
    }

    /** The same, with a change to what each projection assumes. */
    static List<ForecastStock> of(List<ForecastPlan> plans, UnaryOperator<Future> change) {
        Map<String, Future> futures = new LinkedHashMap<>();
        plans.forEach(plan -> futures.put(plan.name(), change.apply(future(plan, plans))));
        List<Projection> projections = Projection.of(
                Dynamics.of(FittedModel.of(plans.get(0).fit())),
                futures,
                plans.get(0).draws());
        return IntStream.range(0, plans.size())
                .mapToObj(i -> new ForecastStock(plans.get(i), projections.get(i), List.of()))
                .toList();
    }

    private static Future future(ForecastPlan plan, List<ForecastPlan> all) {
        ForecastSettings settings = plan.settings();
        Future future = Future.of(plan.years(), settings.averageYears().orElseThrow())
                .assuming(settings)
                .withFishing(
                        settings.fNoise() ? Future.Fishing.PROCESS : Future.Fishing.EXPECTED,
                        settings.selectivityYears(),
                        plan.lastOwnSelectivity());
        return settings.get(ForecastKeys.RECRUITMENT) == FutureRecruits.RESAMPLE
                ? future.withRecruits((year, pool) -> ResampledRecruits.of(plan, all, year, pool))
                : future;
    }

    /** The catch fleets, with their tables for the forecast's years. */
    List<Fleet> fleets() {
        return projection.stock().catchFleets();
    }

    /** Whether a year is one of the model's closed years. */
    boolean isClosed(int year) {
        return plan.fit().stock().years().contains(year)
                && plan.fit().assessment().settings().closedYears().contains(year);
    }

    /** Whether a year's F lowers its own SSB. */
    boolean isFishedBeforeSpawning(int year) {
        return fleets().stream()
                .anyMatch(fleet -> fleet.fishery().fBeforeSpawning().ages().toList().stream()
                        .anyMatch(age -> fleet.fishery().fBeforeSpawning().get(year, age) > 0));
    }
}
