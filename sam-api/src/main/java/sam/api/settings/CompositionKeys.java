package sam.api.settings;

import static sam.api.settings.JointTypes.anyOf;
import static sam.api.settings.JointTypes.byStock;
import static sam.api.settings.Numbers.SHARE;
import static sam.api.settings.Types.FILE;
import static sam.api.settings.Types.TRUTH;
import static sam.api.settings.Types.byName;
import static sam.api.settings.Types.either;
import static sam.api.settings.Types.partly;
import static sam.api.settings.Types.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys under a joint model's {@code composition}. */
public final class CompositionKeys {
    public static final SettingTable TABLE = new SettingTable("composition");

    private static final ValueType<List<String>> COLUMNS = anyOf(text("a column's name"));

    /** A group's name alone is short for all of the stock. */
    private static final ValueType<Map<String, Double>> SHARES = either(
            partly(
                    text("a group's name, or shares such as {inshore: 0.7, fjord: 0.3}"),
                    group -> Map.of(group, 1.0),
                    shares -> Optional.empty()),
            byName(SHARE));

    public static final Setting<String> BASELINE =
            TABLE.required("baseline", FILE, "The table of fish of known origin");
    public static final Setting<String> HAULS =
            TABLE.required("hauls", FILE, "The table of fish from the summed fleets");
    public static final Setting<Optional<List<String>>> LOCI = TABLE.optional(
                    "loci", COLUMNS, "The columns of genotypes; [] for none")
            .absence("the baseline's other columns, except fish, id, haul, fleet and year");
    public static final Setting<List<String>> MEASUREMENTS =
            TABLE.add("measurements", COLUMNS, List.of(), "The columns of continuous measurements");
    public static final Setting<Map<String, Map<String, Double>>> GROUPS = TABLE.add(
                    "groups",
                    byStock(SHARES),
                    Map.of(),
                    "By stock, its baseline group, or its shares of several, as in {coastal: {inshore: 0.7, fjord: 0.3}, offshore: bank}")
            .absence("each stock is the group of its name");
    public static final Setting<List<String>> UNASSESSED = TABLE.add(
            "unassessed",
            anyOf(text("a group's name")),
            List.of(),
            "The baseline groups that belong to no stock of the model");
    public static final Setting<Boolean> HAUL_EFFECT = TABLE.add(
                    "haulEffect", TRUTH, true, "Whether each haul's proportions have a random effect")
            .always();
    public static final Setting<Boolean> FIXED_BASELINE = TABLE.add(
                    "fixedBaseline",
                    TRUTH,
                    false,
                    "Whether the groups' traits are taken from the baseline alone, as known")
            .always();

    private CompositionKeys() {}
}
