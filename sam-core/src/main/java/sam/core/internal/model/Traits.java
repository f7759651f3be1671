package sam.core.internal.model;

import com.google.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import sam.api.data.Biology;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Scale;

/** The stock's weights, maturity and natural mortality, as the model uses them. */
public final class Traits {
    private final TraitTable naturalMortality;
    private final TraitTable stockWeight;
    private final TraitTable maturity;
    private final Map<String, TraitTable> catchWeights = new LinkedHashMap<>();

    @Inject
    Traits(Stock stock) {
        Biology biology = stock.biology();
        naturalMortality = new KnownTable("natural mortality", Scale.POSITIVE, biology.naturalMortality());
        stockWeight = new KnownTable("stock weight", Scale.POSITIVE, biology.stockWeight());
        maturity = new KnownTable("maturity", Scale.PROPORTION, biology.maturity());
        stock.catchFleets()
                .forEach(fleet -> catchWeights.put(
                        fleet.name(),
                        new KnownTable(
                                "catch weight", Scale.POSITIVE, fleet.fishery().catchWeight())));
    }

    private Traits(Traits other, UnaryOperator<TraitTable> change) {
        naturalMortality = change.apply(other.naturalMortality);
        stockWeight = change.apply(other.stockWeight);
        maturity = change.apply(other.maturity);
        other.catchWeights.forEach((fleet, table) -> catchWeights.put(fleet, change.apply(table)));
    }

    /** These traits with each table replaced. */
    public Traits with(UnaryOperator<TraitTable> change) {
        return new Traits(this, change);
    }

    public TraitTable naturalMortality() {
        return naturalMortality;
    }

    public TraitTable stockWeight() {
        return stockWeight;
    }

    public TraitTable maturity() {
        return maturity;
    }

    public TraitTable catchWeight(Fleet fleet) {
        TraitTable table = catchWeights.get(fleet.name());
        if (table == null) {
            throw new IllegalArgumentException(fleet + " is not a catch fleet");
        }
        return table;
    }
}
