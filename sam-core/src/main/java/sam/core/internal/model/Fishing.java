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

/** The catch fleets' F. */
final class Fishing {
    private final ModelSettings settings;
    private final Catalogue catalogue;
    private final Realiser realiser;
    private final Scope scope;
    private final RoughStock rough;
    private final Coupling coupling;
    private final PerFleet<FleetFishing> processes = new PerFleet<>(this::define);

    @Inject
    Fishing(ModelSettings settings, Catalogue catalogue, Realiser realiser, Scope scope, RoughStock rough, Coupling coupling) {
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
        return coupling.fishing(fleet).orElseGet(() -> new OwnFishing(new Owner(fleet, this::prepare), settings, catalogue, realiser, scope, rough));
    }

    private void prepare(Fleet other) {
        if (other.kind() == Fleet.Kind.CATCH) {
            processes.prepare(other);
        }
    }
}
