package sam.core.internal.model;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.distribution.MultivariateNormal;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.PerFleet;
import sam.core.internal.declare.Plugin;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** The catch fleets' F, from the states of their F processes. */
final class Fishing {
    private final Stock stock;
    private final ModelSettings settings;
    private final Catalogue catalogue;
    private final Realiser realiser;
    private final Scope scope;
    private final RoughStock rough;
    private final PerFleet<Defined> processes = new PerFleet<>(this::define);
    private final Map<String, List<List<Var>>> stated = new HashMap<>();

    @Inject
    Fishing(
            Stock stock,
            ModelSettings settings,
            Catalogue catalogue,
            Realiser realiser,
            Scope scope,
            RoughStock rough) {
        this.stock = stock;
        this.settings = settings;
        this.catalogue = catalogue;
        this.realiser = realiser;
        this.scope = scope;
        this.rough = rough;
    }

    /** The ages at which a catch fleet has an F. */
    List<Integer> ages(Fleet fleet) {
        return processes.get(fleet).ages();
    }

    /** States one fleet's process, and returns its log F by year and age. */
    List<Map<Integer, Var>> state(Fleet fleet) {
        Defined process = processes.get(fleet);
        FleetSettings own = settings.fleet(fleet.name());
        for (int year : own.fishingBreaks()) {
            if (year == stock.years().first() || !stock.years().contains(year)) {
                throw InputException.at(
                        own.fishing().place(),
                        "the break in " + year + " is not after the first of the years " + stock.years());
            }
        }
        List<Map<Integer, Var>> logF = new ArrayList<>();
        List<Var> states = List.of();
        for (int year : stock.years()) {
            List<Var> current = step(fleet, process, year, states);
            Map<Integer, Var> byAge = new HashMap<>();
            for (int age : process.ages()) {
                byAge.put(
                        age,
                        process.plugin()
                                .finite(
                                        realiser,
                                        () -> "log F in " + year + " at age " + age,
                                        () -> process.dynamics().logF(age, current)));
            }
            logF.add(byAge);
            stated.computeIfAbsent(fleet.name(), name -> new ArrayList<>()).add(current);
            states = current;
        }
        return logF;
    }

    /** The states that {@link #state} gave a year. */
    List<Var> states(Fleet fleet, int year) {
        return Objects.requireNonNull(stated.get(fleet.name()))
                .get(year - stock.years().first());
    }

    /** The law of a step that is no part of the model's own years. */
    NormalLaw law(Fleet fleet, int year, List<Var> previous) {
        Defined process = processes.get(fleet);
        return new NormalLaw(
                process.plugin().call(() -> process.dynamics().next(year, previous)),
                settings.fleet(fleet.name()).fishingHeavyTails());
    }

    /** Log F by age, from such a year's states. */
    Map<Integer, Var> logF(Fleet fleet, List<Var> states) {
        Defined process = processes.get(fleet);
        Map<Integer, Var> byAge = new TreeMap<>();
        process.ages()
                .forEach(age -> byAge.put(
                        age, process.plugin().call(() -> process.dynamics().logF(age, states))));
        return byAge;
    }

    private List<Var> step(Fleet fleet, Defined process, int year, List<Var> previous) {
        FleetSettings own = settings.fleet(fleet.name());
        Plugin plugin = process.plugin();
        double[] starts = plugin.call(() -> process.dynamics().start(age -> smoothed(fleet, year, age)));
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
                realiser.add(plugin.finite(
                        realiser,
                        () -> "the flat density",
                        () -> Var.of(-process.dynamics().logFlatDensity())));
                return sites.stream().map(realiser::flat).toList();
            }
            Scope initial = new Scope(scope, "initial-fishing", new Owner(fleet, other -> {}));
            List<Var> means = IntStream.range(0, starts.length)
                    .mapToObj(j -> initial.parameter("state" + (j + 1), Scale.REAL, starts[j]))
                    .toList();
            MultivariateNormal step = next(process, year, means);
            return realiser.states(
                    sites,
                    self -> new NormalLaw(
                            new MultivariateNormal(means, step.sds(), step.correlation()), own.fishingHeavyTails()));
        }
        MultivariateNormal step = next(process, year, previous);
        return realiser.states(sites, self -> new NormalLaw(step, own.fishingHeavyTails()));
    }

    /** The rough log F, averaged over neighbouring years. */
    private double smoothed(Fleet fleet, int year, int age) {
        return (rough.logF(fleet, year - 1, age) + rough.logF(fleet, year, age) + rough.logF(fleet, year + 1, age)) / 3;
    }

    private MultivariateNormal next(Defined process, int year, List<Var> previous) {
        Plugin plugin = process.plugin();
        MultivariateNormal next = plugin.call(() -> process.dynamics().next(year, previous));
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

    private Defined define(Fleet fleet) {
        Plugin plugin = new Plugin(
                catalogue,
                ExtensionPoint.FISHING_PROCESS,
                settings.fleet(fleet.name()).fishing());
        FleetScope context = new FleetScope(fleet);
        if (context.caughtAges().isEmpty()) {
            throw new InputException("the catch fleet " + fleet + " has no catch above zero");
        }
        FishingProcess.Dynamics dynamics =
                plugin.call(() -> define((FishingProcess<?>) plugin.component(), plugin, context));
        List<Integer> ages = plugin.call(() -> List.copyOf(dynamics.ages()));
        if (ages.isEmpty()
                || !ages.equals(
                        stock.ages().toList().stream().filter(ages::contains).toList())) {
            throw plugin.fault(
                    "has the ages " + ages + ", which must be ascending and among the stock's ages, " + stock.ages());
        }
        return new Defined(plugin, dynamics, ages);
    }

    private static <O extends Record> FishingProcess.Dynamics define(
            FishingProcess<O> process, Plugin plugin, FleetScope context) {
        return process.define(plugin.options(process), context);
    }

    private void prepare(Fleet other) {
        if (other.kind() == Fleet.Kind.CATCH) {
            processes.prepare(other);
        }
    }

    private record Defined(Plugin plugin, FishingProcess.Dynamics dynamics, List<Integer> ages) {}

    private final class FleetScope extends Scope implements FishingProcess.Context {
        private final Fleet fleet;

        FleetScope(Fleet fleet) {
            super(scope, "fishing", new Owner(fleet, Fishing.this::prepare));
            this.fleet = fleet;
        }

        @Override
        public Fleet fleet() {
            return fleet;
        }

        @Override
        public List<Integer> caughtAges() {
            return fleet.ages().toList().stream()
                    .filter(age -> fleet.years().toList().stream().anyMatch(year -> fleet.isObserved(year, age)))
                    .toList();
        }
    }
}
