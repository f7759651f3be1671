package sam.forecast.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.ForecastYear;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;

/** Runs one scenario year by year, scaling F to each year's targets. Where it has several stocks, those are for their total. */
final class Scenario {

    private static final int MOST_SWEEPS = 300;
    /** Each such target in a row multiplies the work, since it searches inside the search of the one before. */
    private static final int MOST_NESTED = 3;

    private final List<ForecastStock> stocks;
    private final List<YearTargets> targets;
    private final int baseYear;
    private final boolean mixed;

    /** The stocks have one base year. If they are {@code mixed}, they are the models of an ensemble. */
    Scenario(List<ForecastStock> stocks, List<YearTargets> targets, boolean mixed) {
        this.mixed = mixed;
        this.stocks = stocks;
        this.targets = targets;
        baseYear = stocks.get(0).plan().baseYear();
        int nested = 0;
        for (int year = baseYear; year < baseYear + targets.size(); year++) {
            nested = ForecastPlan.aimsAtSsb(targetsOf(year)) && isFishedBeforeSpawning(year + 1) ? nested + 1 : 0;
            if (nested > MOST_NESTED) {
                throw new InputException("where some F comes before spawning, at most " + MOST_NESTED
                        + " years in a row can have a nextSsb target");
            }
        }
    }

    /** The years of one stock alone. */
    static List<ForecastYear> run(ForecastStock stock, List<YearTargets> targets) {
        return run(List.of(new Scenario(stock.models(), targets, stock.models().size() > 1)))
                .get(0);
    }

    /**
     * Runs scenarios of different stocks and the same years side by side.
     *
     * @return the years of each stock and then, if there are several, those of their total
     */
    static List<List<ForecastYear>> run(List<Scenario> scenarios) {
        List<ForecastStock> all =
                scenarios.stream().flatMap(each -> each.stocks.stream()).toList();
        Map<List<ForecastStock>, List<ForecastYear>> results = new LinkedHashMap<>();
        Scenario first = scenarios.get(0);
        if (!first.mixed) {
            all.forEach(stock -> results.put(List.of(stock), new ArrayList<>()));
        }
        results.putIfAbsent(all, new ArrayList<>());
        Map<ForecastStock, Met> met = new HashMap<>();
        for (int year : new Range(first.baseYear, first.baseYear + first.targets.size() - 1)) {
            scenarios.forEach(each -> each.advance(year, met));
            results.forEach((stocks, years) -> years.add(
                    met.keySet().containsAll(stocks)
                            ? first.summary(stocks.stream()
                                    .map(stock -> Objects.requireNonNull(met.get(stock)))
                                    .toList())
                            : Summaries.unreachable(stocks, year)));
        }
        return List.copyOf(results.values());
    }

    private ForecastYear summary(List<Met> stocks) {
        return Summaries.of(
                new PooledYear(stocks.stream().map(Met::fished).toList(), mixed),
                worst(stocks.stream().mapToDouble(Met::shortfall)));
    }

    private static double worst(DoubleStream shortfalls) {
        return shortfalls.filter(Double::isFinite).max().orElse(Double.NaN);
    }

    /** Replaces its stocks' last year by this one, or drops them for good if a target cannot be met. */
    private void advance(int year, Map<ForecastStock, Met> met) {
        if (year > baseYear && !met.keySet().containsAll(stocks)) {
            return;
        }
        PooledYear fished = new PooledYear(
                stocks.stream()
                        .map(stock -> year == baseYear
                                ? new ScenarioYear(stock)
                                : Objects.requireNonNull(met.remove(stock))
                                        .fished()
                                        .next())
                        .toList(),
                mixed);
        Outcome outcome = fish(fished);
        if (outcome.met()) {
            fished.stocks().forEach(each -> met.put(each.stock(), new Met(each, outcome.shortfall())));
        }
    }

    private boolean isFishedBeforeSpawning(int year) {
        return stocks.stream().anyMatch(stock -> stock.isFishedBeforeSpawning(year));
    }

    private YearTargets targetsOf(int year) {
        int index = year - baseYear;
        YearTargets given = index < targets.size() ? targets.get(index) : ForecastPlan.STATUS_QUO;
        if (stocks.stream().noneMatch(stock -> stock.isClosed(year))) {
            return given;
        }
        if (!stocks.stream().allMatch(stock -> stock.isClosed(year))) {
            throw new InputException("only some of the stocks are closed in " + year
                    + ", so their total can have no target. Give each stock its own forecast");
        }
        if (Stream.concat(given.total().stream(), given.fleets().values().stream())
                .anyMatch(target -> target.kind() != Target.Kind.F_SCALE && target.value() > 0)) {
            throw new InputException("the forecast has a target above 0 in " + year
                    + ", which is among the closedYears. Give that year {f: 0}");
        }
        return YearTargets.of(Target.Kind.F, 0);
    }

    /** Meets the year's targets, or its cap where they would take more. */
    private Outcome fish(PooledYear fished) {
        YearTargets year = targetsOf(fished.year());
        Outcome outcome = fish(fished, year);
        return year.cap()
                .filter(cap -> fished.taken(fished.fleets(), cap.kind()) > cap.value())
                .map(cap -> fish(fished, new YearTargets(Optional.of(cap), year.fleets())))
                .orElse(outcome);
    }

    /** Meets each target in turn until none disturbs another, since the fleets take the same fish. */
    private Outcome fish(PooledYear fished, YearTargets year) {
        List<TargetSearch> searches = searches(fished, year);
        boolean settled = false;
        for (int sweep = 0; !settled && sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            for (TargetSearch search : searches) {
                change = Math.max(change, search.meet());
            }
            settled = searches.size() == 1 || change < 1e-8;
        }
        return new Outcome(
                settled && searches.stream().allMatch(TargetSearch::isMet),
                worst(searches.stream().mapToDouble(TargetSearch::shortfall)));
    }

    private List<TargetSearch> searches(PooledYear fished, YearTargets year) {
        List<String> fleets = fished.fleets();
        double totalBefore = fished.levelBefore();
        DoubleSupplier nextSsb = () -> nextSsb(fished);
        List<TargetSearch> searches = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        for (String fleet : fleets) {
            if (year.total().isPresent() && !year.fleets().containsKey(fleet)) {
                rest.add(fleet);
                continue;
            }
            Target target = year.fleets().getOrDefault(fleet, Target.STATUS_QUO);
            TargetSearch search = new TargetSearch(
                    fished, List.of(fleet), List.of(fleet), target, fished.levelBefore(fleet), nextSsb);
            fished.setClosed(fleet, search.stops());
            searches.add(search);
        }
        if (year.total().isPresent()) {
            List<String> open =
                    rest.stream().filter(fleet -> !fished.wasClosed(fleet)).toList();
            List<String> scaled = open.isEmpty() ? rest : open;
            scaled.forEach(fleet -> fished.setClosed(fleet, false));
            searches.add(new TargetSearch(fished, scaled, fleets, year.total().get(), totalBefore, nextSsb));
        }
        return searches;
    }

    /** Next year's median SSB. The F that comes before its spawning is that of next year's own targets. */
    private double nextSsb(PooledYear fished) {
        PooledYear next = fished.next();
        if (isFishedBeforeSpawning(next.year())) {
            fish(next);
        }
        return next.medianSsb();
    }

    private record Outcome(boolean met, double shortfall) {}

    private record Met(ScenarioYear fished, double shortfall) {}
}
