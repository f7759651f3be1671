package sam.api.settings;

import static sam.api.settings.Numbers.REAL;
import static sam.api.settings.Types.either;
import static sam.api.settings.Types.named;
import static sam.api.settings.Types.nonEmpty;
import static sam.api.settings.Types.partly;
import static sam.api.settings.Types.text;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys of an entry of {@code parameters}. Only the model knows the parameters' names, and so it checks them. */
final class ParameterKeys {
    private static final SettingTable TABLE = new SettingTable("parameter");

    private static final Setting<Optional<Double>> START = TABLE.optional("start", REAL, "Where the search starts");
    private static final Setting<Optional<Double>> LOWER = TABLE.optional("lower", REAL, "Its least value");
    private static final Setting<Optional<Double>> UPPER = TABLE.optional("upper", REAL, "Its greatest value");

    /** A rule that does not yet have its name. */
    private static final ValueType<ParameterRule> RULE = either(
            partly(REAL, value -> ParameterRule.fixed("", value), rule -> finite(rule.fixed())),
            partly(
                    nonEmpty(
                            TABLE,
                            "expected a number, which fixes the parameter, or some of {start: 1, lower: 0.5, upper: 2}"),
                    ParameterKeys::read,
                    ParameterKeys::write));

    static final ValueType<List<ParameterRule>> TYPE =
            named(text("a name"), RULE, ParameterKeys::withName, ParameterRule::name, rule -> rule);

    private ParameterKeys() {}

    private static ParameterRule read(Settings values) {
        return new ParameterRule(
                "",
                null,
                values.get(START).orElse(null),
                values.get(LOWER).orElse(null),
                values.get(UPPER).orElse(null),
                "");
    }

    private static ParameterRule withName(String name, Placed<ParameterRule> given) {
        ParameterRule rule = given.value();
        return new ParameterRule(name, rule.fixed(), rule.start(), rule.lower(), rule.upper(), given.place());
    }

    private static Optional<Settings> write(ParameterRule rule) {
        return Optional.of(TABLE.defaults()
                        .with(START, finite(rule.start()))
                        .with(LOWER, finite(rule.lower()))
                        .with(UPPER, finite(rule.upper())))
                .filter(values -> !values.equals(TABLE.defaults()));
    }

    /** An infinite bound is no bound. */
    private static Optional<Double> finite(@Nullable Double value) {
        return Optional.ofNullable(value).filter(Double::isFinite);
    }
}
