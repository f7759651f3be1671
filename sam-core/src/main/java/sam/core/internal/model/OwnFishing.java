package sam.core.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.distribution.MultivariateNormal;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.process.Surface;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.DriftScope;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Plugin;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** A catch fleet's F, from the states of the process that its settings choose. */
final class OwnFishing implements FleetFishing {
    private final Fleet fleet;
    private final Stock stock;
    private final ModelSettings settings;
    private final FleetSettings own;
    private final Realiser realiser;
    private final Scope scope;
    private final RoughStock rough;
    private final Plugin plugin;
    private final FishingProcess.Dynamics dynamics;
    private final List<Integer> ages;
    private final Surface sdDrift;
    private final List<List<Var>> stated = new ArrayList<>();

    /** Declares the parameters. */
    OwnFishing(
            Owner owner,
            List<Integer> caughtAges,
            ModelSettings settings,
            Catalogue catalogue,
            Realiser realiser,
            Scope scope,
            RoughStock rough) {
        fleet = Objects.requireNonNull(owner.fleet());
        stock = scope.stock();
        this.settings = settings;
        own = settings.fleet(fleet.name());
        this.realiser = realiser;
        this.scope = scope;
        this.rough = rough;
        Plugin chosen = new Plugin(catalogue, ExtensionPoint.FISHING_PROCESS, own.fishing());
        plugin = chosen;
        FleetScope context = new FleetScope(scope, owner, fleet, caughtAges, chosen);
        FishingProcess.Dynamics defined =
                chosen.call(() -> define((FishingProcess<?>) chosen.component(), chosen, context));
        dynamics = defined;
        ages = chosen.call(() -> List.copyOf(defined.ages()));
        context.process()
                .setFormula(year -> Stream.concat(
                                chosen
                                        .call(() -> defined.next(year, stated.get(0)))
                                        .transform(Collections.nCopies(
                                                stated.get(0).size(), Var.ONE))
                                        .stream(),
                                logF(year, stated.get(0)).values().stream())
                        .toList());
        sdDrift = DriftScope.reported(
                scope, "fishing-sd", owner, own.get(FleetKeys.FISHING_SD_DRIFT), List.of(Fleet.NO_AGE));
        if (ages.isEmpty()
                || !ages.equals(
                        stock.ages().toList().stream().filter(ages::contains).toList())) {
            throw plugin.fault(
                    "has the ages " + ages + ", which must be ascending and among the stock's ages, " + stock.ages());
        }
    }

    @Override
    public List<Integer> ages() {
        return ages;
    }

    @Override
    public List<Map<Integer, Var>> state() {
        for (int year : own.fishingBreaks()) {
            if (year == stock.years().first() || !stock.years().contains(year)) {
                throw InputException.at(
                        own.fishing().place(),
                        "the break in " + year + " is not after the first of the years " + stock.years());
            }
        }
        List<Map<Integer, Var>> logF = new ArrayList<>();
        for (int year : stock.years()) {
            List<Var> current = step(year, stated.isEmpty() ? List.of() : stated.get(stated.size() - 1));
            Map<Integer, Var> byAge = new HashMap<>();
            for (int age : ages) {
                byAge.put(
                        age,
                        plugin.finite(
                                realiser,
                                () -> "log F in " + year + " at age " + age,
                                () -> dynamics.logF(year, age, current)));
            }
            logF.add(byAge);
            stated.add(current);
        }
        return logF;
    }

    @Override
    public List<Var> states(int year) {
        return stated.get(year - stock.years().first());
    }

    @Override
    public NormalLaw law(int year, List<Var> previous) {
        return new NormalLaw(drifted(year, previous), own.fishingHeavyTails());
    }

    @Override
    public Map<Integer, Var> logF(int year, List<Var> states) {
        Map<Integer, Var> byAge = new TreeMap<>();
        ages.forEach(age -> byAge.put(age, plugin.call(() -> dynamics.logF(year, age, states))));
        return byAge;
    }

    private List<Var> step(int year, List<Var> previous) {

        double[] starts = plugin.call(() -> dynamics.start(age -> smoothed(year, age)));
        if (starts.length == 0
                || !Arrays.stream(starts).allMatch(Double::isFinite)
                || (!previous.isEmpty() && starts.length != previous.size())) {
            throw plugin.fault("gives the starts " + Arrays.toString(starts) + " in " + year
                    + ", but must give equally many finite ones every year");
        }
        List<Site> sites = IntStream.range(0, starts.length)
                .mapToObj(j -> new Site(
                        "F state " + (j + 1) + " of " + fleet + " in " + year, starts[j], year + Timing.FISHING))
                .toList();
        if (previous.isEmpty() || own.fishingBreaks().contains(year)) {
            if (!previous.isEmpty() || !settings.initialMeans()) {
                realiser.add(
                        plugin.finite(realiser, () -> "the flat density", () -> Var.of(-dynamics.logFlatDensity())));
                return sites.stream().map(realiser::flat).toList();
            }
            Scope initial = new Scope(scope, "initial-fishing", new Owner(fleet, other -> {}));
            List<Var> means = IntStream.range(0, starts.length)
                    .mapToObj(j -> initial.parameter("state" + (j + 1), Scale.REAL, starts[j]))
                    .toList();
            MultivariateNormal step = next(year, means);
            return realiser.states(
                    sites,
                    self -> new NormalLaw(
                            new MultivariateNormal(means, step.sds(), step.correlation()), own.fishingHeavyTails()));
        }
        MultivariateNormal step = next(year, previous);
        return realiser.states(sites, self -> new NormalLaw(step, own.fishingHeavyTails()));
    }

    /** The rough log F, averaged over neighbouring years. */
    private double smoothed(int year, int age) {
        return (rough.logF(fleet, year - 1, age) + rough.logF(fleet, year, age) + rough.logF(fleet, year + 1, age)) / 3;
    }

    private MultivariateNormal drifted(int year, List<Var> previous) {
        MultivariateNormal step = plugin.call(() -> dynamics.next(year, previous));
        Var factor = sdDrift.at(year, Fleet.NO_AGE);
        return new MultivariateNormal(
                step.means(), step.sds().stream().map(sd -> sd.times(factor)).toList(), step.correlation());
    }

    private MultivariateNormal next(int year, List<Var> previous) {

        MultivariateNormal next = drifted(year, previous);
        if (next.size() != previous.size()) {
            throw plugin.fault("returned a distribution of " + next.size() + " states for " + previous.size());
        }
        next.means().forEach(mean -> plugin.finite(realiser, () -> "a state's mean in " + year, () -> mean));
        next.sds().forEach(sd -> plugin.positive(realiser, () -> "a state's sd in " + year, () -> sd));
        plugin.positive(
                realiser,
                () -> "the last state's conditional sd in " + year,
                () -> next.correlation()
                        .next(Collections.nCopies(next.size() - 1, Var.ZERO))
                        .sd());
        return next;
    }

    private static <O extends Record> FishingProcess.Dynamics define(
            FishingProcess<O> process, Plugin plugin, FleetScope context) {
        return process.define(plugin.options(process), context);
    }

    private static final class FleetScope extends Scope implements FishingProcess.Context {
        private final Fleet fleet;
        private final List<Integer> caughtAges;

        FleetScope(Scope model, Owner owner, Fleet fleet, List<Integer> caughtAges, Plugin plugin) {
            super(model, "fishing", owner, plugin);
            this.fleet = fleet;
            this.caughtAges = caughtAges;
        }

        @Override
        public Fleet fleet() {
            return fleet;
        }

        @Override
        public List<Integer> caughtAges() {
            return caughtAges;
        }
    }
}
