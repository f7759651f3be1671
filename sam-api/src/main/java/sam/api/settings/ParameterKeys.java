package sam.api.settings;

import static sam.api.settings.Numbers.REAL;
import static sam.api.settings.Types.either;
import static sam.api.settings.Types.named;
import static sam.api.settings.Types.nonEmpty;
import static sam.api.settings.Types.partly;
import static sam.api.settings.Types.text;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys of an entry of {@code parameters}. Only the model knows the parameters' names, and so it checks them. */
final class ParameterKeys {
    private static final SettingTable TABLE = new SettingTable("parameter");

    private static final Setting<Optional<Double>> START = TABLE.optional("start", REAL, "Where the search starts");
    private static final Setting<Optional<Double>> LOWER = TABLE.optional("lower", REAL, "Its least value");
    private static final Setting<Optional<Double>> UPPER = TABLE.optional("upper", REAL, "Its greatest value");

    private static final Setting<Optional<Double>> FIXED =
            TABLE.optional("fixed", REAL, "Its value, if it is not estimated");

    private static final SettingTable PRIORS = new SettingTable("prior");
    private static final Setting<Double> CENTRE = PRIORS.required("centre", REAL, "Its median, on the natural scale")
            .absence("a prior needs a centre and an sd, as in {centre: 1, sd: 0.2}");
    private static final Setting<Double> SD = PRIORS.required(
                    "sd", Numbers.POSITIVE, "Its sd, on the scale where the parameter is estimated")
            .absence("a prior needs an sd, as in {centre: 1, sd: 0.2}");
    private static final Setting<Optional<Prior>> PRIOR = TABLE.optional(
            "prior",
            Types.converted(
                    PRIORS,
                    values -> new Prior(values.get(CENTRE), values.get(SD)),
                    (Prior prior) ->
                            PRIORS.defaults().with(CENTRE, prior.centre()).with(SD, prior.sd())),
            "A prior that is normal on the scale where the parameter is estimated");

    /** A rule that does not yet have its name. */
    private static final ValueType<ParameterRule> RULE = either(
            partly(
                    REAL,
                    value -> ParameterRule.fixed("", value),
                    rule -> finite(rule.fixed()).filter(value -> rule.prior() == null)),
            partly(
                    nonEmpty(
                            TABLE,
                            "expected a number, which fixes the parameter, or some of {start: 1, lower: 0.5, upper: 2}"),
                    ParameterKeys::read,
                    ParameterKeys::write));

    static final ValueType<List<ParameterRule>> TYPE =
            named(text("a name"), RULE, ParameterKeys::withName, ParameterRule::name, rule -> rule);

    static final ValueType<List<List<String>>> GROUPS = Types.checked(
            Types.listOf(Types.checked(
                    Types.listOf(text("a parameter's name")),
                    names -> Types.require(
                            names.size() > 1,
                            "a group needs two or more names, as in [[tags.1.dispersion, tags.2.dispersion]]"))),
            groups -> {
                Set<String> seen = new HashSet<>();
                groups.stream()
                        .flatMap(List::stream)
                        .forEach(name -> Types.require(seen.add(name), name + " is given twice"));
            });

    private ParameterKeys() {}

    private static ParameterRule read(Settings values) {
        return new ParameterRule(
                "",
                values.get(FIXED).orElse(null),
                values.get(START).orElse(null),
                values.get(LOWER).orElse(null),
                values.get(UPPER).orElse(null),
                values.get(PRIOR).orElse(null),
                "");
    }

    private static ParameterRule withName(String name, Placed<ParameterRule> given) {
        ParameterRule rule = given.value();
        return new ParameterRule(
                name, rule.fixed(), rule.start(), rule.lower(), rule.upper(), rule.prior(), given.place());
    }

    private static Optional<Settings> write(ParameterRule rule) {
        return Optional.of(TABLE.defaults()
                        .with(START, finite(rule.start()))
                        .with(LOWER, finite(rule.lower()))
                        .with(UPPER, finite(rule.upper()))
                        .with(FIXED, finite(rule.fixed()))
                        .with(PRIOR, Optional.ofNullable(rule.prior())))
                .filter(values -> !values.equals(TABLE.defaults()));
    }

    /** An infinite bound is no bound. */
    private static Optional<Double> finite(@Nullable Double value) {
        return Optional.ofNullable(value).filter(Double::isFinite);
    }
}
