package sam.api.settings;

import static sam.api.settings.Numbers.AMOUNT;
import static sam.api.settings.Types.byName;
import static sam.api.settings.Types.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.plugin.ExtensionPoint;

/** The keys under a forecast's {@code catchTable}. */
public final class CatchTableKeys {
    public static final SettingTable TABLE = new SettingTable("catch table");

    public static final Setting<List<YearTargets>> INTERIM = TABLE.required(
            "interim", TargetKeys.SCENARIO, "The targets from the base year to the year before the advice year");
    public static final Setting<Boolean> MANAGEMENT_PLAN = TABLE.add(
                    "basis",
                    words("msy", "management-plan"),
                    false,
                    "Whether the advice is given for Fmsy alone, or for FmsyLower and FmsyUpper too")
            .always();
    public static final Setting<Optional<Double>> TAC =
            TABLE.optional("tac", AMOUNT, "The TAC of the year before the advice year");
    public static final Setting<Boolean> TAC_IS_LANDINGS = TABLE.add(
                    "tacLimits", words("catch", "landings"), false, "What that TAC limits")
            .always();
    public static final Setting<Optional<Double>> PREVIOUS_ADVICE =
            TABLE.optional("previousAdvice", AMOUNT, "The catch that was advised for the year before the advice year");
    public static final Setting<Map<String, YearTargets>> ROWS =
            TABLE.add("rows", byName(TargetKeys.YEAR), Map.of(), "By name, the advice year's targets of further rows");

    public static final Setting<Optional<Choice>> PLAN = TABLE.optional(
                    "plan", Types.component(ExtensionPoint.HARVEST_RULE), "The harvest rule whose quota is the advice")
            .see("advice.md#management-plans");
    public static final Setting<Double> CARRIED_OVER = TABLE.add(
            "carriedOver", Numbers.REAL, 0.0, "What was banked for the advice year or, below zero, borrowed from it");
    public static final Setting<Optional<FGrid>> F_GRID =
            TABLE.optional("fGrid", FGrid.TYPE, "Rows at evenly spaced values of Fbar");
    public static final Setting<List<Double>> TAC_CHANGES = TABLE.add(
            "tacChanges",
            Types.distinct(Numbers.REAL.from(-100).called("a percentage"), Numbers::text),
            List.of(),
            "Rows in which the TAC changes by these percentages");
    public static final Setting<List<PastAdvice>> HISTORY = TABLE.add(
                    "history",
                    PastAdvice.TYPE,
                    List.of(),
                    "A CSV file with the advice, TAC and official catch of past years")
            .see("advice.md#the-other-tables");

    private CatchTableKeys() {}
}
