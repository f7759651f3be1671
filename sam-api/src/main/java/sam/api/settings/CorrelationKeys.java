package sam.api.settings;

import static sam.api.settings.Types.SMOOTHER;
import static sam.api.settings.Types.nonEmpty;
import static sam.api.settings.Types.placed;
import static sam.api.settings.Types.words;

import java.util.List;
import java.util.Optional;

/** The keys of a fleet's {@code correlation}. */
final class CorrelationKeys {
    private static final SettingTable TABLE = new SettingTable("correlation");
    private static final Choice CONSTANT = Choice.of("constant");

    private static final Setting<String> KIND = TABLE.shorthand(
            TABLE.add("type", words(List.of("independent", "ar1", "unstructured")), "independent", "Its form")
                    .always());
    private static final Setting<Smoothing> DISTANCE = TABLE.add(
                    "distance",
                    SMOOTHER,
                    CONSTANT,
                    "The distance across each gap between ages, where a gap goes by its younger age")
            .onlyWith(KIND, "ar1", "only an ar1 correlation has a distance; give its type");

    static final ValueType<AgeCorrelation> TYPE = placed(
            nonEmpty(TABLE, "give its type: independent, ar1 or unstructured"),
            (values, at) -> read(values, at.place()),
            (value, scope) -> Optional.of(write(value)));

    private CorrelationKeys() {}

    private static AgeCorrelation read(Settings values, String place) {
        Smoothing distance = values.get(DISTANCE);
        return switch (values.get(KIND)) {
            case "ar1" ->
                new AgeCorrelation.Ar1(distance.equals(CONSTANT) ? new Choice(CONSTANT.name(), null, place) : distance);
            case "unstructured" -> new AgeCorrelation.Unstructured();
            default -> new AgeCorrelation.Independent();
        };
    }

    private static Settings write(AgeCorrelation correlation) {
        if (correlation instanceof AgeCorrelation.Ar1 ar1) {
            return TABLE.defaults().with(KIND, "ar1").with(DISTANCE, ar1.distance());
        }
        return correlation instanceof AgeCorrelation.Unstructured
                ? TABLE.defaults().with(KIND, "unstructured")
                : TABLE.defaults();
    }
}
