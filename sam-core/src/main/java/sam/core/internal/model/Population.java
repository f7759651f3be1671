package sam.core.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Scale;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** States the stock's history, year by year. */
final class Population {
    private final Stock stock;
    private final ModelSettings settings;
    private final Catalogue catalogue;
    private final Realiser realiser;
    private final Scope scope;
    private final RoughStock rough;
    private final Fishing fishing;
    private final Survival survival;
    private final Coupling coupling;

    Population(
            ModelSettings settings,
            Catalogue catalogue,
            Realiser realiser,
            Scope scope,
            RoughStock rough,
            Fishing fishing,
            Survival survival,
            Coupling coupling) {
        stock = scope.stock();
        this.settings = settings;
        this.catalogue = catalogue;
        this.realiser = realiser;
        this.scope = scope;
        this.rough = rough;
        this.fishing = fishing;
        this.survival = survival;
        this.coupling = coupling;
    }

    static Site site(int year, int age, double start) {
        return new Site("N at age " + age + " in " + year, start, year + Timing.NUMBERS);
    }

    /** The years, and the processes that made them. */
    record History(List<YearState> years, Processes processes) {}

    History state(YearState.Frame frame) {
        Recruiting recruiting = new Recruiting(settings, catalogue, realiser, scope, rough, coupling);
        Map<String, List<Map<Integer, Var>>> logF = new LinkedHashMap<>();
        stock.catchFleets()
                .forEach(fleet -> logF.put(fleet.name(), fishing.of(fleet).state()));
        Range ages = frame.ages();
        List<YearState> years = new ArrayList<>();
        for (int year : stock.years()) {
            int index = years.size();
            Map<String, Map<Integer, Var>> thisYear = new LinkedHashMap<>();
            if (!settings.closedYears().contains(year)) {
                logF.forEach((fleet, byYear) -> thisYear.put(fleet, byYear.get(index)));
                thisYear.putAll(fishing.share(thisYear));
            }
            YearState now = new YearState(frame, year, thisYear);
            years.add(now);
            if (index == 0) {
                ages.forEach(age -> now.setLogNumbers(
                        age, first(year, age, age == ages.first() ? recruiting.sd() : survival.sd(age))));
                continue;
            }
            List<Var> survivors = survival.after(years.get(index - 1));
            IntStream.range(0, survivors.size())
                    .forEach(a -> now.setLogNumbers(ages.first() + 1 + a, survivors.get(a)));
            recruiting.state(years);
        }
        if (settings.withinYearSurvival()) {
            survival.after(years.get(years.size() - 1));
        }
        return new History(years, new Processes(frame, fishing, survival, recruiting, scope));
    }

    private Var first(int year, int age, Var sd) {
        Site site = site(year, age, rough.logNumbers(year, age));
        if (!settings.initialMeans()) {
            return realiser.flat(site.withOrigin(rough.logUnit()));
        }
        Var mean = scope.parameter("initial-numbers." + age, Scale.POSITIVE, Math.exp(site.value()))
                .log();
        Law law = NormalLaw.of(mean, sd, settings.processHeavyTails().getOrDefault(age, 0.0));
        return realiser.states(List.of(site), self -> law).get(0);
    }
}
