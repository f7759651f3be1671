package sam.api.settings;

import static sam.api.settings.Numbers.REAL;
import static sam.api.settings.Types.byName;
import static sam.api.settings.Types.either;
import static sam.api.settings.Types.nonEmpty;
import static sam.api.settings.Types.placed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            placed(
                    REAL,
                    (value, at) -> new ParameterRule("", value, null, null, null, at.place()),
                    (rule, scope) -> finite(rule.fixed())),
            placed(
                    nonEmpty(
                            TABLE,
                            "expected a number, which fixes the parameter, or some of {start: 1, lower: 0.5, upper: 2}"),
                    ParameterKeys::read,
                    (rule, scope) -> write(rule)));

    static final ValueType<List<ParameterRule>> TYPE =
            placed(byName(RULE), (rules, at) -> named(rules), (rules, scope) -> Optional.of(keyed(rules)));

    private ParameterKeys() {}

    private static ParameterRule read(Settings values, ValueType.Reading<ParameterRule> at) {
        return new ParameterRule(
                "",
                null,
                values.get(START).orElse(null),
                values.get(LOWER).orElse(null),
                values.get(UPPER).orElse(null),
                at.place());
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

    private static List<ParameterRule> named(Map<String, ParameterRule> rules) {
        List<ParameterRule> named = new ArrayList<>();
        rules.forEach((name, rule) -> named.add(
                new ParameterRule(name, rule.fixed(), rule.start(), rule.lower(), rule.upper(), rule.place())));
        return named;
    }

    private static Map<String, ParameterRule> keyed(List<ParameterRule> rules) {
        Map<String, ParameterRule> keyed = new LinkedHashMap<>();
        rules.forEach(rule -> keyed.put(rule.name(), rule));
        return keyed;
    }
}
