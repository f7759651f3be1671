package sam.core.projection;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.autodiff.Var;
import sam.core.internal.model.TraitTable;
import sam.core.internal.model.Traits;

/** Lays a forecast's own tables over the biology, wherever they have a value. */
final class GivenTables {
    private GivenTables() {}

    static Traits over(Traits traits, Map<Trait, Table> given) {
        Map<String, TraitTable> catchWeights = new LinkedHashMap<>(traits.catchWeights());
        catchWeights.replaceAll((fleet, own) -> over(own, given.get(Trait.CATCH_WEIGHT)));
        return new Traits(
                over(traits.stockWeight(), given.get(Trait.STOCK_WEIGHT)),
                catchWeights,
                over(traits.maturity(), given.get(Trait.MATURITY)),
                over(traits.naturalMortality(), given.get(Trait.NATURAL_MORTALITY)),
                traits.drifts());
    }

    static Stock over(Stock stock, Map<Trait, Table> given) {
        Biology old = stock.biology();
        return new Stock(
                stock.name(),
                stock.fleets().stream()
                        .map(fleet -> fleet.kind() == Fleet.Kind.CATCH
                                ? fleet.withFishery(over(fleet.fishery(), given.get(Trait.CATCH_WEIGHT)))
                                : fleet)
                        .toList(),
                new Biology(
                        over(old.naturalMortality(), given.get(Trait.NATURAL_MORTALITY)),
                        over(old.stockWeight(), given.get(Trait.STOCK_WEIGHT)),
                        over(old.maturity(), given.get(Trait.MATURITY)),
                        old.mBeforeSpawning()),
                stock.tags(),
                stock.covariates());
    }

    /** The weights of landings and discards keep their ratio to the catch weight. */
    private static Fishery over(Fishery old, @Nullable Table given) {
        if (given == null) {
            return old;
        }
        Table before = old.catchWeight();
        Table after = over(before, given);
        UnaryOperator<Table> following = part -> Table.of(
                part.years(),
                part.ages(),
                (year, age) -> before.get(year, age) > 0
                        ? part.get(year, age) * (after.get(year, age) / before.get(year, age))
                        : after.get(year, age));
        return new Fishery(
                after,
                following.apply(old.landingWeight()),
                following.apply(old.discardWeight()),
                old.landedFraction(),
                old.fBeforeSpawning());
    }

    private static Table over(Table own, @Nullable Table given) {
        return given == null
                ? own
                : Table.of(
                        own.years(),
                        own.ages(),
                        (year, age) -> (Double.isNaN(given.get(year, age)) ? own : given).get(year, age));
    }

    private static TraitTable over(TraitTable own, @Nullable Table given) {
        return given == null ? own : new Overlaid(own, given);
    }

    private record Overlaid(TraitTable own, Table given) implements TraitTable {
        @Override
        public boolean has(int year, int age) {
            return !Double.isNaN(given.get(year, age)) || own.has(year, age);
        }

        @Override
        public Var at(int year, int age) {
            return Double.isNaN(given.get(year, age)) ? own.at(year, age) : Var.of(given.get(year, age));
        }
    }
}
