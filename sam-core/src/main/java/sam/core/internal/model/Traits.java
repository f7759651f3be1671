package sam.core.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.process.Surface;
import sam.autodiff.Var;
import sam.core.internal.declare.DriftScope;
import sam.core.internal.law.Site;

/**
 * The stock's weights, maturity and natural mortality, as the model uses them.
 *
 * @param catchWeights by the name of each catch fleet, in their order
 * @param naturalMortality before its factor among the drifts
 */
public record Traits(
        TraitTable stockWeight,
        Map<String, TraitTable> catchWeights,
        TraitTable maturity,
        TraitTable naturalMortality,
        Drifts drifts) {
    /** These traits with each table replaced, given what it is called. */
    public Traits with(BiFunction<String, TraitTable, TraitTable> change) {
        Map<String, TraitTable> changed = new LinkedHashMap<>();
        catchWeights.forEach((fleet, table) -> changed.put(fleet, change.apply("catch weight of " + fleet, table)));
        return new Traits(
                change.apply("stock weight", stockWeight),
                changed,
                change.apply("maturity", maturity),
                change.apply("natural mortality", naturalMortality),
                drifts);
    }

    /** These traits with natural mortality's factor taken into its table, and with the other factors at their means over some years. */
    public Traits settled(Range years) {
        TraitTable changed = new TraitTable() {
            @Override
            public boolean has(int year, int age) {
                return naturalMortality.has(year, age);
            }

            @Override
            public Var at(int year, int age) {
                return changedMortality(year, age);
            }
        };
        UnaryOperator<Surface> mean = factor -> (year, age) -> Var.sum(years.toList().stream()
                        .map(each -> factor.at(each, age))
                        .toList())
                .dividedBy(years.size());
        return new Traits(
                stockWeight,
                catchWeights,
                maturity,
                changed,
                new Drifts(DriftScope.NONE, mean.apply(drifts.recruitmentSd()), mean.apply(drifts.survivalSd())));
    }

    /** Natural mortality as it acts. */
    Var changedMortality(int year, int age) {
        return naturalMortality.at(year, age).times(drifts.naturalMortality().at(year, age));
    }

    public TraitTable catchWeight(Fleet fleet) {
        TraitTable table = catchWeights.get(fleet.name());
        if (table == null) {
            throw new IllegalArgumentException(fleet + " is not a catch fleet");
        }
        return table;
    }

    /** Those that are random fields. */
    public List<Field> fields() {
        return Stream.of(List.of(stockWeight), catchWeights.values(), List.of(maturity, naturalMortality))
                .flatMap(Collection::stream)
                .filter(Field.class::isInstance)
                .map(Field.class::cast)
                .toList();
    }

    /** The stock, with a simulator's draws in the tables that are observations of fields. */
    public Stock redrawn(Stock stock, ToDoubleFunction<Site> draws) {
        return withFieldTables(stock, (field, table) -> field.redrawn(draws));
    }

    /** The stock, with a change to each table that is the observations of a field. */
    public Stock withFieldTables(Stock stock, BiFunction<Field, Table, Table> change) {
        List<Fleet> fleets = new ArrayList<>();
        for (Fleet fleet : stock.fleets()) {
            if (catchWeights.get(fleet.name()) instanceof Field field) {
                Fishery old = fleet.fishery();
                fleets.add(fleet.withFishery(new Fishery(
                        change.apply(field, old.catchWeight()),
                        old.landingWeight(),
                        old.discardWeight(),
                        old.landedFraction(),
                        old.fBeforeSpawning())));
            } else {
                fleets.add(fleet);
            }
        }
        Biology old = stock.biology();
        BiFunction<TraitTable, Table, Table> drawn =
                (trait, table) -> trait instanceof Field field ? change.apply(field, table) : table;
        Biology biology = new Biology(
                drawn.apply(naturalMortality, old.naturalMortality()),
                drawn.apply(stockWeight, old.stockWeight()),
                drawn.apply(maturity, old.maturity()),
                old.mBeforeSpawning());
        return new Stock(stock.name(), fleets, biology, stock.tags(), stock.covariates());
    }
}
