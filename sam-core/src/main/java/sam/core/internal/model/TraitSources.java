package sam.core.internal.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.settings.ModelSettings;
import sam.api.settings.RandomField;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.PerFleet;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.Realiser;

/** Takes each of a stock's traits from its table, or states it as the random field that the settings ask for. */
final class TraitSources {
    private final Stock stock;
    private final ModelSettings settings;
    private final Fields fields;
    private final Realiser realiser;
    private final PerFleet<TraitTable> catchWeights = new PerFleet<>(this::catchWeight);

    TraitSources(Stock stock, ModelSettings settings, Fields fields, Realiser realiser) {
        this.realiser = realiser;
        this.stock = stock;
        this.settings = settings;
        this.fields = fields;
    }

    Traits state(Scope scope) {
        Biology biology = stock.biology();
        TraitTable stockWeight =
                define(Trait.STOCK_WEIGHT, Owner.POPULATION, settings.stockWeightField(), biology.stockWeight());
        Map<String, TraitTable> byFleet = new LinkedHashMap<>();
        stock.catchFleets().forEach(fleet -> byFleet.put(fleet.name(), catchWeights.get(fleet)));
        TraitTable maturity = define(Trait.MATURITY, Owner.POPULATION, settings.maturityField(), biology.maturity());
        TraitTable mortality = define(
                Trait.NATURAL_MORTALITY,
                Owner.POPULATION,
                settings.naturalMortalityField(),
                biology.naturalMortality());
        return new Traits(stockWeight, byFleet, maturity, mortality, Drifts.declare(settings, scope, mortality));
    }

    private TraitTable catchWeight(Fleet fleet) {
        Owner owner = new Owner(fleet, other -> {
            if (other.kind() == Fleet.Kind.CATCH) {
                catchWeights.prepare(other);
            }
        });
        return define(
                Trait.CATCH_WEIGHT,
                owner,
                settings.fleet(fleet.name()).catchWeightField(),
                fleet.fishery().catchWeight());
    }

    /** A field sees only the model's years, so that a fit to earlier years learns nothing from later ones. */
    private TraitTable define(Trait trait, Owner owner, Optional<RandomField> model, Table table) {
        if (model.isEmpty()) {
            return new KnownTable(trait, owner.name(), table, realiser);
        }
        Range years = trait == Trait.CATCH_WEIGHT ? stock.catchYears() : stock.years();
        return fields.state(trait, owner, model.get(), Table.of(years, stock.ages(), table::get));
    }
}
