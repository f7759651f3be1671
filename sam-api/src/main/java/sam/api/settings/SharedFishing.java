package sam.api.settings;

import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Types.RANGE;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.placed;

import java.util.List;
import java.util.Optional;
import sam.api.Range;

/**
 * Ages at which a catch fleet has the very F of another catch fleet, and no state of its own.
 *
 * @param age the other fleet's age whose F they all take; empty if each takes that of the same age
 * @param place where the setting was written, for messages; may be empty
 */
public record SharedFishing(Range ages, String fleet, Optional<Integer> age, String place) {
    private static final SettingTable TABLE = new SettingTable("shared F");
    private static final Setting<Range> AGES = TABLE.required(
                    "ages",
                    against(
                            RANGE,
                            (ages, scope) -> Scope.within(ages, scope.stock().ages(), "the stock's ages")),
                    "The ages of this fleet")
            .absence("each entry needs its ages, as in {ages: 5-8, fleet: Trawl}");
    private static final Setting<String> FLEET = TABLE.required(
                    "fleet", ValueType.Plain.FLEET, "The catch fleet whose F they take")
            .absence("each entry needs the other fleet, as in {ages: 5-8, fleet: Trawl}");
    private static final Setting<Optional<Integer>> AGE =
            TABLE.optional("age", WHOLE.from(0), "The age of the other fleet").absence("the same age");

    static final ValueType<List<SharedFishing>> LIST = new ValueType.ListOf<>(
            placed(
                    TABLE,
                    (values, at) -> new SharedFishing(values.get(AGES), values.get(FLEET), values.get(AGE), at.place()),
                    (shared, scope) -> Optional.of(TABLE.defaults()
                            .with(AGES, shared.ages)
                            .with(FLEET, shared.fleet)
                            .with(AGE, shared.age))),
            (next, earlier) ->
                    next.ages.intersection(earlier.ages).map(both -> "these ages overlap those at " + earlier.place),
            false);
}
