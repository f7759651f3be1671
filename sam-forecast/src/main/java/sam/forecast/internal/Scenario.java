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
    static final YearTargets STATUS_QUO = new YearTargets(Optional.of(Target.STATUS_QUO), Map.of());

    private static final int MOST_SWEEPS = 300;
    /** Each such target in a row multiplies the work, since it searches inside the search of the one before. */
    private static final int MOST_NESTED = 3;

    private final List<Outlook> outlooks;
    private final List<YearTargets> targets;
    private final int baseYear;

    /** The stocks have one base year. */
    Scenario(List<Outlook> outlooks, List<YearTargets> targets) {
        this.outlooks = outlooks;
        this.targets = targets;
        baseYear = outlooks.get(0).baseYear();
        int nested = 0;
        for (int year = baseYear; year < baseYear + targets.size(); year++) {
            nested = aimsAtSsb(targetsOf(year)) && isFishedBeforeSpawning(year + 1) ? nested + 1 : 0;
            if (nested > MOST_NESTED) {
                throw new InputException("where some F comes before spawning, at most " + MOST_NESTED
                        + " years in a row can have a nextSsb target");
            }
        }
    }

    /** How many years after the base year some targets look at. */
    static int reach(List<YearTargets> targets) {
        return targets.size() - (aimsAtSsb(targets.get(targets.size() - 1)) ? 0 : 1);
    }

    /** The years of one stock alone. */
    static List<ForecastYear> run(Outlook outlook, List<YearTargets> targets) {
        return run(List.of(new Scenario(List.of(outlook), targets))).get(0);
    }

    /**
     * Runs scenarios of different stocks and the same years side by side.
     *
     * @return the years of each stock and then, if there are several, those of their total
     */
    static List<List<ForecastYear>> run(List<Scenario> scenarios) {
        List<Outlook> all =
                scenarios.stream().flatMap(each -> each.outlooks.stream()).toList();
        Map<List<Outlook>, List<ForecastYear>> results = new LinkedHashMap<>();
        all.forEach(stock -> results.put(List.of(stock), new ArrayList<>()));
        results.putIfAbsent(all, new ArrayList<>());
        Map<Outlook, Met> met = new HashMap<>();
        Scenario first = scenarios.get(0);
        for (int year : new Range(first.baseYear, first.baseYear + first.targets.size() - 1)) {
            scenarios.forEach(each -> each.advance(year, met));
            results.forEach((stocks, years) -> years.add(
                    met.keySet().containsAll(stocks)
                            ? summary(stocks.stream()
                                    .map(stock -> Objects.requireNonNull(met.get(stock)))
                                    .toList())
                            : Summaries.unreachable(stocks, year)));
        }
        return List.copyOf(results.values());
    }

    private static ForecastYear summary(List<Met> stocks) {
        return Summaries.of(
                new Seasons(stocks.stream().map(Met::season).toList()),
                worst(stocks.stream().mapToDouble(Met::shortfall)));
    }

    private static double worst(DoubleStream shortfalls) {
        return shortfalls.filter(Double::isFinite).max().orElse(Double.NaN);
    }

    /** Replaces its stocks' last year by this one, or drops them for good if a target cannot be met. */
    private void advance(int year, Map<Outlook, Met> met) {
        if (year > baseYear && !met.keySet().containsAll(outlooks)) {
            return;
        }
        Seasons season = new Seasons(outlooks.stream()
                .map(stock -> year == baseYear
                        ? stock.baseSeason()
                        : Objects.requireNonNull(met.remove(stock)).season().next())
                .toList());
        Outcome outcome = fish(season);
        if (outcome.met()) {
            season.stocks().forEach(stock -> met.put(stock.outlook(), new Met(stock, outcome.shortfall())));
        }
    }

    private boolean isFishedBeforeSpawning(int year) {
        return outlooks.stream().anyMatch(stock -> stock.biology().isFishedBeforeSpawning(year));
    }

    private static boolean aimsAtSsb(YearTargets year) {
        return year.total()
                .filter(total -> total.kind() == Target.Kind.NEXT_SSB)
                .isPresent();
    }

    private YearTargets targetsOf(int year) {
        int index = year - baseYear;
        YearTargets given = index < targets.size() ? targets.get(index) : STATUS_QUO;
        if (outlooks.stream().noneMatch(stock -> stock.isClosed(year))) {
            return given;
        }
        if (!outlooks.stream().allMatch(stock -> stock.isClosed(year))) {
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

    /** Meets each target in turn until none disturbs another, since the fleets take the same fish. */
    private Outcome fish(Seasons season) {
        List<Aim> aims = aims(season);
        boolean settled = false;
        for (int sweep = 0; !settled && sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            for (Aim aim : aims) {
                change = Math.max(change, aim.meet());
            }
            settled = aims.size() == 1 || change < 1e-8;
        }
        return new Outcome(
                settled && aims.stream().allMatch(Aim::isMet),
                worst(aims.stream().mapToDouble(Aim::shortfall)));
    }

    private List<Aim> aims(Seasons season) {
        YearTargets year = targetsOf(season.year());
        List<String> fleets = season.fleets();
        double totalBefore = season.levelBefore();
        DoubleSupplier nextSsb = () -> nextSsb(season);
        List<Aim> aims = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        for (String fleet : fleets) {
            if (year.total().isPresent() && !year.fleets().containsKey(fleet)) {
                rest.add(fleet);
                continue;
            }
            Target target = year.fleets().getOrDefault(fleet, Target.STATUS_QUO);
            Aim aim = new Aim(season, List.of(fleet), List.of(fleet), target, season.levelBefore(fleet), nextSsb);
            season.setClosed(fleet, aim.stops());
            aims.add(aim);
        }
        if (year.total().isPresent()) {
            List<String> open =
                    rest.stream().filter(fleet -> !season.wasClosed(fleet)).toList();
            List<String> scaled = open.isEmpty() ? rest : open;
            scaled.forEach(fleet -> season.setClosed(fleet, false));
            aims.add(new Aim(season, scaled, fleets, year.total().get(), totalBefore, nextSsb));
        }
        return aims;
    }

    /** Next year's median SSB. The F that comes before its spawning is that of next year's own targets. */
    private double nextSsb(Seasons season) {
        Seasons next = season.next();
        if (isFishedBeforeSpawning(next.year())) {
            fish(next);
        }
        return next.medianSsb();
    }

    private record Outcome(boolean met, double shortfall) {}

    private record Met(Season season, double shortfall) {}
}
