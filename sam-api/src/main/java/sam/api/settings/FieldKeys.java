package sam.api.settings;

import static sam.api.settings.Types.SMOOTHER;
import static sam.api.settings.Types.STOCK_SMOOTHER;
import static sam.api.settings.Types.TRUTH;
import static sam.api.settings.Types.placed;
import static sam.api.settings.Types.words;

import java.util.Optional;
import sam.api.data.Trait;

/** The keys that choose between a table and a random field, for one trait. */
final class FieldKeys {
    private static final String NO_OPTIONS = "a table takes no options; for a random field, add 'type: field'";

    private final SettingTable table = new SettingTable("random field");
    private final Setting<Boolean> isField = table.shorthand(table.add(
                    "type",
                    words("table", "field"),
                    false,
                    "Whether the table is known, or holds noisy observations of a field")
            .always());
    private final Setting<Smoothing> mean;
    private final Optional<Setting<Optional<Smoothing>>> sd;
    private final Setting<Boolean> plusGroup;

    FieldKeys(Trait trait) {
        ValueType<Smoothing> smoother = trait == Trait.CATCH_WEIGHT ? SMOOTHER : STOCK_SMOOTHER;
        mean = table.add("mean", smoother, RandomField.DEFAULT.mean(), "The field's mean by age")
                .onlyWith(isField, true, NO_OPTIONS)
                .always();
        if (trait == Trait.MATURITY) {
            table.refuse("sd", "maturity has a beta distribution, and takes no sd");
            sd = Optional.empty();
        } else {
            sd = Optional.of(table.optional("sd", smoother, "The sd of the log observations by age; maturity has none")
                    .absence("one for all ages")
                    .onlyWith(isField, true, NO_OPTIONS));
        }
        plusGroup = table.add(
                        "plusGroup",
                        TRUTH,
                        RandomField.DEFAULT.plusGroup(),
                        "Whether the last age has a link of its own between neighbouring years")
                .onlyWith(isField, true, NO_OPTIONS);
    }

    /** Declares the key of this trait in a model's or a fleet's table. */
    Setting<Optional<RandomField>> declare(SettingTable outer, String key, String trait) {
        return outer.add(
                        key,
                        placed(table, this::read, this::write),
                        Optional.empty(),
                        "Whether " + trait + " is a known table, or a random field")
                .example("{type: field, mean: free, " + (sd.isPresent() ? "sd: constant, " : "") + "plusGroup: false}")
                .see("biology.md");
    }

    private Optional<RandomField> read(Settings values, ValueType.Reading<Optional<RandomField>> at) {
        return Optional.of(new RandomField(
                        values.get(mean), sd.flatMap(values::get).orElse(null), values.get(plusGroup), at.place()))
                .filter(field -> values.get(isField));
    }

    private Optional<Settings> write(Optional<RandomField> setting, Scope scope) {
        return Optional.of(setting.map(this::values).orElseGet(table::defaults));
    }

    private Settings values(RandomField field) {
        Settings values =
                table.defaults().with(isField, true).with(mean, field.mean()).with(plusGroup, field.plusGroup());
        return sd.map(key -> values.with(key, Optional.ofNullable(field.sd()))).orElse(values);
    }
}
