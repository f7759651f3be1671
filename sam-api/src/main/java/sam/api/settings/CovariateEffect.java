package sam.api.settings;

import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.distinct;
import static sam.api.settings.Types.placed;
import static sam.api.settings.Types.require;
import static sam.api.settings.Types.text;

import java.util.List;
import java.util.Optional;
import sam.api.Spelling;
import sam.api.data.Covariate;

/**
 * Adds an estimated slope times a covariate to a log prediction.
 *
 * @param lag how many years earlier the covariate is taken
 * @param place where the setting was written, for messages; may be empty
 */
public record CovariateEffect(String covariate, int lag, String place) {
    private static final SettingTable TABLE = new SettingTable("effect of a covariate");
    private static final Setting<String> NAME = TABLE.shorthand(TABLE.required(
                    "name", against(text("a covariate's name"), CovariateEffect::checkKnown), "The covariate's column")
            .absence("each entry needs its covariate, as in {name: temperature, lag: 1}"));
    private static final Setting<Integer> LAG =
            TABLE.add("lag", WHOLE.from(0).called("a lag"), 0, "How many years earlier the covariate is taken");

    static final ValueType<List<CovariateEffect>> LIST = distinct(
            placed(
                    TABLE,
                    (values, at) -> new CovariateEffect(values.get(NAME), values.get(LAG), at.place()),
                    (effect, scope) -> Optional.of(
                            TABLE.defaults().with(NAME, effect.covariate).with(LAG, effect.lag))),
            effect -> effect.covariate + " with a lag of " + effect.lag);

    private static void checkKnown(String name, Scope scope) {
        List<String> known =
                scope.stock().covariates().stream().map(Covariate::name).toList();
        require(!known.isEmpty(), "there are no covariates; name their CSV file under the top-level key 'covariates'");
        require(known.contains(name), Spelling.unknown("covariate", name, known));
    }
}
