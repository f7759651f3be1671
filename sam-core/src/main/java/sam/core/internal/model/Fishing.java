package sam.core.internal.model;

import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.settings.ModelSettings;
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
        return coupling.fishing(fleet)
                .orElseGet(() ->
                        new OwnFishing(new Owner(fleet, this::prepare), settings, catalogue, realiser, scope, rough));
    }

    private void prepare(Fleet other) {
        if (other.kind() == Fleet.Kind.CATCH) {
            processes.prepare(other);
        }
    }
}
