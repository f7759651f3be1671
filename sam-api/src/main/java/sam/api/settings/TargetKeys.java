package sam.api.settings;

import static sam.api.data.Fleet.Kind.CATCH;
import static sam.api.settings.Numbers.AMOUNT;
import static sam.api.settings.Setting.Mark.EXCLUSIVE;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.converted;
import static sam.api.settings.Types.listOf;
import static sam.api.settings.Types.mapOf;
import static sam.api.settings.Types.nonEmpty;
import static sam.api.settings.Types.require;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The keys that give one year's targets: a key for each {@link Target.Kind}, and for the stock also {@code fleets}. */
final class TargetKeys {
    static final ValueType<String> CATCH_FLEET = against(ValueType.Plain.FLEET, TargetKeys::checkCatchFleet);

    private static final TargetKeys OF_FLEET = new TargetKeys(true);
    private static final TargetKeys OF_STOCK = new TargetKeys(false);

    private static final Setting<Map<String, Target>> FLEETS = OF_STOCK.table
            .add(
                    "fleets",
                    mapOf(
                            CATCH_FLEET,
                            converted(
                                    nonEmpty(OF_FLEET.table, "a fleet needs a target, as in {fScale: 1}"),
                                    values -> OF_FLEET.read(values).orElseThrow(),
                                    target -> OF_FLEET.write(Optional.of(target)))),
                    Map.of(),
                    "The own targets of catch fleets")
            .see("forecast.md#by-fleet");

    private static final Setting<Optional<Target>> MAX_CATCH = OF_STOCK.table.optional(
            "maxCatch",
            amount("maxCatch", Target.Kind.CATCH),
            "A TAC, which is taken where the target would catch more");
    private static final Setting<Optional<Target>> MAX_LANDINGS = OF_STOCK.table.optional(
            "maxLandings", amount("maxLandings", Target.Kind.LANDINGS), "The same for the landings");

    static final ValueType<YearTargets> YEAR = against(
            converted(
                    nonEmpty(OF_STOCK.table, "a year needs a target, as in {fScale: 1}"),
                    values -> new YearTargets(OF_STOCK.read(values), values.get(FLEETS), cap(values)),
                    year -> OF_STOCK.write(year.total())
                            .with(FLEETS, year.fleets())
                            .with(
                                    year.cap()
                                                    .filter(cap -> cap.kind() == Target.Kind.CATCH)
                                                    .isPresent()
                                            ? MAX_CATCH
                                            : MAX_LANDINGS,
                                    year.cap())),
            (year, scope) -> require(
                    year.total().isEmpty()
                            || year.fleets().size()
                                    < scope.stock().catchFleets().size(),
                    "every fleet has its own target, so none is left to meet the total"));

    /** The targets of each year from the base year on. */
    static final ValueType<List<YearTargets>> SCENARIO =
            nonEmpty(listOf(YEAR), "this needs at least the base year, as in [{fScale: 1}]");

    private final SettingTable table = new SettingTable("target");
    private final Map<Target.Kind, Setting<Optional<Target>>> keys = new EnumMap<>(Target.Kind.class);

    private TargetKeys(boolean ofFleet) {
        for (Target.Kind kind : Target.Kind.values()) {
            if (ofFleet && !kind.suitsFleet()) {
                table.refuse(kind.key(), kind.key() + " is a target for the stock, not for one fleet");
            } else {
                keys.put(
                        kind,
                        table.optional(kind.key(), amount(kind.key(), kind), kind.meaning())
                                .marked(EXCLUSIVE));
            }
        }
    }

    private static ValueType<Target> amount(String key, Target.Kind kind) {
        return converted(AMOUNT.called(key), value -> new Target(kind, value), Target::value);
    }

    private static Optional<Target> cap(Settings values) {
        require(
                values.get(MAX_CATCH).isEmpty() || values.get(MAX_LANDINGS).isEmpty(),
                "give maxCatch or maxLandings, not both");
        return values.get(MAX_CATCH).or(() -> values.get(MAX_LANDINGS));
    }

    private Optional<Target> read(Settings values) {
        return keys.values().stream().flatMap(key -> values.get(key).stream()).findFirst();
    }

    private Settings write(Optional<Target> target) {
        return target.map(each -> table.defaults().with(Objects.requireNonNull(keys.get(each.kind())), target))
                .orElseGet(table::defaults);
    }

    private static void checkCatchFleet(String name, Scope scope) {
        require(scope.stock().fleet(name).orElseThrow().kind() == CATCH, name + " is not a catch fleet");
    }
}
