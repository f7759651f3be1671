package sam.core.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.SharedFishing;
import sam.autodiff.Var;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.PerFleet;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.Realiser;

/** The catch fleets' F. */
final class Fishing {
    private final ModelSettings settings;
    private final Catalogue catalogue;
    private final Realiser realiser;
    private final Scope scope;
    private final RoughStock rough;
    private final Coupling coupling;
    private final PerFleet<FleetFishing> processes = new PerFleet<>(this::define);

    Fishing(
            ModelSettings settings,
            Catalogue catalogue,
            Realiser realiser,
            Scope scope,
            RoughStock rough,
            Coupling coupling) {
        this.settings = settings;
        this.catalogue = catalogue;
        this.realiser = realiser;
        this.scope = scope;
        this.rough = rough;
        this.coupling = coupling;
    }

    FleetFishing of(Fleet fleet) {
        return processes.get(fleet);
    }

    private FleetFishing define(Fleet fleet) {
        if (FleetFishing.caughtAges(fleet).isEmpty()) {
            throw new InputException("the catch fleet " + fleet + " has no catch above zero");
        }
        Map<Integer, SharedFishing> borrowed = borrowed(fleet);
        Optional<FleetFishing> coupled = coupling.fishing(fleet);
        if (borrowed.isEmpty()) {
            return coupled.orElseGet(() -> own(fleet, FleetFishing.caughtAges(fleet)));
        }
        String place = borrowed.values().iterator().next().place();
        if (coupled.isPresent()) {
            throw InputException.at(place, fleet + " takes its F from another stock, so it cannot also share one");
        }
        Optional<FleetFishing> own = Optional.of(FleetFishing.caughtAges(fleet).stream()
                        .filter(age -> !borrowed.containsKey(age))
                        .toList())
                .filter(ages -> !ages.isEmpty())
                .map(ages -> own(fleet, ages));
        if (own.stream().flatMap(each -> each.ages().stream()).anyMatch(borrowed::containsKey)) {
            throw InputException.at(
                    place,
                    "these ages must be left out of the states of " + fleet + ", which have ages "
                            + own.get().ages());
        }
        return new BorrowingFishing(
                own, List.copyOf(borrowed.keySet()), scope.stock().years());
    }

    private FleetFishing own(Fleet fleet, List<Integer> caughtAges) {
        return new OwnFishing(new Owner(fleet, this::prepare), caughtAges, settings, catalogue, realiser, scope, rough);
    }

    /** One year's log F by fleet and age, with the ages that fleets take from others added to those of their own states. */
    Map<String, Map<Integer, Var>> share(Map<String, Map<Integer, Var>> own) {
        Map<String, Map<Integer, Var>> all = new LinkedHashMap<>(own);
        for (Fleet fleet : scope.stock().catchFleets()) {
            borrowed(fleet).forEach((age, shared) -> {
                int lent =
                        Math.min(shared.age().orElse(age), scope.stock().ages().last());
                Var logF = own.getOrDefault(shared.fleet(), Map.of()).get(lent);
                if (logF == null || shared.fleet().equals(fleet.name())) {
                    throw InputException.at(
                            shared.place(),
                            shared.fleet() + " must be another catch fleet, with an F state of its own at age " + lent);
                }
                Map<Integer, Var> byAge = new TreeMap<>(all.getOrDefault(fleet.name(), Map.of()));
                byAge.put(age, logF);
                all.put(fleet.name(), byAge);
            });
        }
        return all;
    }

    private Map<Integer, SharedFishing> borrowed(Fleet fleet) {
        Map<Integer, SharedFishing> byAge = new TreeMap<>();
        for (SharedFishing shared : settings.fleet(fleet.name()).get(FleetKeys.SHARED_FISHING)) {
            shared.ages()
                    .intersection(scope.stock().ages())
                    .ifPresent(ages -> ages.forEach(age -> byAge.putIfAbsent(age, shared)));
        }
        return byAge;
    }

    private void prepare(Fleet other) {
        if (other.kind() == Fleet.Kind.CATCH) {
            processes.prepare(other);
        }
    }
}
