package sam.io.internal.data;

import java.util.List;
import java.util.Optional;
import sam.api.InputException;
import sam.api.data.Trait;
import sam.api.settings.ModelSettings;
import sam.api.settings.RandomField;

/**
 * A table with missing values, which only a random field can fill.
 *
 * @param fleet the catch fleet of a catch weight; otherwise the first
 * @param refusal says where they are
 */
public record Gap(Trait trait, String fleet, String refusal) {
    /** Refuses the gaps that the settings have no field for. */
    public static void refuseUnfilled(List<Gap> gaps, ModelSettings settings) {
        Problems problems = new Problems();
        gaps.stream()
                .filter(gap -> gap.field(settings).isEmpty())
                .forEach(gap -> problems.add(new InputException(gap.refusal)));
        problems.throwIfAny();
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
