package sam.forecast.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.harvest.AssessedStock;
import sam.api.result.Estimate;
import sam.api.result.Fished;
import sam.api.result.ForecastYear;
import sam.api.result.YearSummary;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.ForecastKeys;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;

/** The stock of a catch table, as it meets the advice year. A harvest rule sees it through the medians of the forecast. */
final class AdviceYear implements AssessedStock {
    /** The advice year under one choice of targets, and the year after at the same F. */
    record Run(ForecastYear year, ForecastYear next) {}

    private static final YearTargets NO_FISHING = YearTargets.of(Target.Kind.F, 0);

    private final ForecastStock stock;
    private final CatchTableSettings settings;
    private final List<ForecastYear> interim;
    private final Map<YearTargets, Run> runs = new HashMap<>();

    AdviceYear(ForecastStock stock, CatchTableSettings settings) {
        this.stock = stock;
        this.settings = settings;
        interim = Scenario.run(stock, settings.interim());
    }

    int year() {
        return stock.plan().baseYear() + interim.size();
    }

    List<ForecastYear> interim() {
        return interim;
    }

    boolean isReachable() {
        return interim.get(interim.size() - 1).reachable();
    }

    Run run(YearTargets targets) {
        return runs.computeIfAbsent(targets, given -> {
            List<YearTargets> all = new ArrayList<>(settings.interim());
            all.addAll(List.of(withBycatch(given), ForecastPlan.STATUS_QUO));
            List<ForecastYear> years = Scenario.run(stock, all);
            return new Run(years.get(interim.size()), years.get(interim.size() + 1));
        });
    }

    /** An industrial fleet keeps its F, also where the others take nothing. */
    private YearTargets withBycatch(YearTargets targets) {
        Optional<String> industrial = stock.plan().settings().get(ForecastKeys.INDUSTRIAL_FLEET);
        if (industrial.isEmpty()
                || targets.total().isEmpty()
                || !targets.fleets().isEmpty()) {
            return targets;
        }
        Map<String, Target> fleets = new LinkedHashMap<>();
        if (targets.total().get().value() == 0) {
            stock.fleets().forEach(fleet -> fleets.put(fleet.name(), new Target(Target.Kind.F, 0)));
        }
        fleets.put(industrial.get(), Target.STATUS_QUO);
        return fleets.size() > 1
                ? new YearTargets(Optional.empty(), fleets)
                : new YearTargets(targets.total(), fleets, targets.cap());
    }

    /** The year in which a TAC is taken. */
    Run taking(double tac) {
        return run(YearTargets.of(settings.tacIsLandings() ? Target.Kind.LANDINGS : Target.Kind.CATCH, tac));
    }

    /** What counts against the TAC. */
    double taken(Run run) {
        Fished taken = run.year().total();
        return (settings.tacIsLandings() ? taken.landings() : taken.totalCatch()).value();
    }

    /** The data, with the forecast's biology from the base year on. */
    Stock data() {
        Deque<Table> future = new ArrayDeque<>();
        stock.projection().stock().withTables(table -> {
            future.add(table);
            return table;
        });
        return stock.plan().fit().stock().withTables(past -> {
            Table later = future.remove();
            return Table.of(
                    past.years().span(later.years()),
                    past.ages(),
                    (year, age) -> (later.years().contains(year) ? later : past).get(year, age));
        });
    }

    @Override
    public Range years() {
        return new Range(stock.plan().fit().stock().years().first(), year() - 1);
    }

    @Override
    public double ssb(int year) {
        return past(year, YearSummary::ssb, ForecastYear::ssb);
    }

    @Override
    public double fbar(int year) {
        return past(year, YearSummary::fbar, each -> each.total().fbar());
    }

    @Override
    public double recruitment(int year) {
        return past(year, YearSummary::recruitment, ForecastYear::recruitment);
    }

    private double past(int year, Function<YearSummary, Estimate> fitted, Function<ForecastYear, Estimate> projected) {
        if (!years().contains(year)) {
            throw new IllegalArgumentException(year + " is not among the assessed years, " + years());
        }
        int after = year - stock.plan().baseYear();
        if (after < 0) {
            return fitted.apply(stock.plan().estimated(year)).value();
        }
        return projected
                .apply(
                        after > 0
                                ? interim.get(after)
                                : AssessedYear.of(
                                        stock.plan(), settings.interim().get(0), interim.get(0)))
                .value();
    }

    @Override
    public double catchAt(double fbar) {
        return taken(at(fbar));
    }

    @Override
    public double ssbAt(double fbar) {
        return at(fbar).year().ssb().value();
    }

    @Override
    public double nextSsbAt(double fbar) {
        return at(fbar).next().ssb().value();
    }

    @Override
    public double fbarLeaving(double nextSsb) {
        if (nextSsb <= 0) {
            return TargetSearch.LARGEST_F;
        }
        ForecastYear year = run(YearTargets.of(Target.Kind.NEXT_SSB, nextSsb)).year();
        return year.reachable() ? year.total().fbar().value() : nextSsbAt(0) < nextSsb ? 0 : TargetSearch.LARGEST_F;
    }

    /** An F below that of an industrial fleet leaves that fleet alone to fish. */
    Run at(double fbar) {
        return orLeast(
                run(YearTargets.of(Target.Kind.F, fbar)),
                year -> year.total().fbar().value() >= fbar);
    }

    /** A run or, if it is unreachable and the least fishing passes the test, that. */
    Run orLeast(Run run, Predicate<ForecastYear> tooMuch) {
        return run.year().reachable() || !tooMuch.test(run(NO_FISHING).year()) ? run : run(NO_FISHING);
    }
}
