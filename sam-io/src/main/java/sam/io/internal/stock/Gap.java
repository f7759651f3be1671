package sam.io.internal.stock;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.settings.ModelSettings;
import sam.api.settings.RandomField;
import sam.io.internal.data.Problems;

/**
 * A table with missing values, for a random field to fill.
 *
 * @param fleet the catch fleet of a catch weight; otherwise the first
 * @param standIns the values to use if there is no field
 * @param notes say what those are
 * @param refusal says where values are missing even so
 */
public record Gap(Trait trait, String fleet, Table standIns, List<String> notes, Optional<String> refusal) {
    /** Fills the gaps that the settings have no field for, or refuses them. */
    public static Assessment close(List<Gap> gaps, Assessment assessment) {
        Problems problems = new Problems();
        Stock stock = assessment.stock();
        Set<String> warnings = new LinkedHashSet<>(assessment.warnings());
        for (Gap gap : gaps) {
            if (gap.field(assessment.settings()).isEmpty()) {
                gap.refusal.map(InputException::new).ifPresent(problems::add);
                stock = gap.filled(stock);
                warnings.addAll(gap.notes);
            }
        }
        problems.throwIfAny();
        return new Assessment(stock, assessment.settings(), List.copyOf(warnings));
    }

    private Stock filled(Stock stock) {
        Biology old = stock.biology();
        Biology biology = new Biology(
                filled(Trait.NATURAL_MORTALITY, old.naturalMortality()),
                filled(Trait.STOCK_WEIGHT, old.stockWeight()),
                filled(Trait.MATURITY, old.maturity()),
                old.mBeforeSpawning());
        List<Fleet> fleets = stock.fleets().stream()
                .map(each -> each.name().equals(fleet) ? each.withFishery(filled(each.fishery())) : each)
                .toList();
        return new Stock(stock.name(), fleets, biology, stock.tags(), stock.covariates());
    }

    /** The landing and discard weights share the catch weight's gaps. */
    private Fishery filled(Fishery old) {
        return new Fishery(
                filled(Trait.CATCH_WEIGHT, old.catchWeight()),
                filled(Trait.CATCH_WEIGHT, old.landingWeight()),
                filled(Trait.CATCH_WEIGHT, old.discardWeight()),
                old.landedFraction(),
                old.fBeforeSpawning());
    }

    private Table filled(Trait of, Table table) {
        return of != trait
                ? table
                : Table.of(
                        table.years(),
                        table.ages(),
                        (year, age) -> (Double.isNaN(table.get(year, age)) ? standIns : table).get(year, age));
    }

    private Optional<RandomField> field(ModelSettings settings) {
        return switch (trait) {
            case STOCK_WEIGHT -> settings.stockWeightField();
            case CATCH_WEIGHT -> settings.fleet(fleet).catchWeightField();
            case MATURITY -> settings.maturityField();
            case NATURAL_MORTALITY -> settings.naturalMortalityField();
        };
    }
}
