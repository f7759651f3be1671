package sam.api.settings;

import static sam.api.settings.Numbers.LONG;
import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Types.MODEL_YEARS;
import static sam.api.settings.Types.TRUTH;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.byName;
import static sam.api.settings.Types.converted;
import static sam.api.settings.Types.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Range;

/** The keys under {@code forecast}. */
public final class ForecastKeys {
    public static final SettingTable TABLE = new SettingTable("forecast");

    static final int MOST_SIMULATIONS = 1_000_000;

    public static final Setting<Boolean> DETERMINISTIC = TABLE.add(
            "deterministic",
            TRUTH,
            false,
            "Whether there is one projection from the estimates, with no errors and no limits");
    public static final Setting<Integer> SIMULATIONS = TABLE.add(
                    "simulations",
                    WHOLE.from(2).to(MOST_SIMULATIONS).called("the number of simulations"),
                    1000,
                    "The number of draws")
            .onlyWith(DETERMINISTIC, false, "a deterministic forecast has no simulations; leave out one of the two")
            .always();
    public static final Setting<Long> SEED = TABLE.add("seed", LONG, 0L, "The seed of the draws, which --seed replaces")
            .onlyWith(DETERMINISTIC, false, "")
            .always();
    public static final Setting<Optional<Integer>> BASE_YEAR = TABLE.optional(
                    "baseYear",
                    against(WHOLE, (year, scope) -> Scope.within(Range.of(year), scope.years(), "the model's years")),
                    "The year whose estimated states the forecast starts from")
            .absence("the model's last");
    public static final Setting<Optional<Range>> AVERAGE_YEARS = TABLE.optional(
                    "averageYears", MODEL_YEARS, "The years whose mean stands in wherever a table has no value")
            .absence("the model's last 5");
    public static final Setting<Optional<Range>> SELECTIVITY_YEARS = TABLE.optional(
                    "selectivityYears",
                    MODEL_YEARS,
                    "The years whose pattern of F by age and fleet holds after the base year. Only its level follows the F process")
            .absence("the F process carries it on");
    public static final Setting<Boolean> RECRUITS_FROM_MODEL = TABLE.add(
                    "recruitment",
                    words("resample", "model"),
                    false,
                    "Whether recruits are resampled from the estimates, or come from the fitted curve and its errors")
            .always();
    public static final Setting<Optional<Range>> RECRUITMENT_YEARS = TABLE.optional(
                    "recruitmentYears",
                    MODEL_YEARS,
                    "The years that recruits are resampled from. A deterministic forecast takes their arithmetic mean")
            .absence("the model's last 10")
            .onlyWith(RECRUITS_FROM_MODEL, false, "this does not apply where recruits come from the model");
    public static final Setting<Boolean> F_NOISE = TABLE.add(
                    "fNoise", TRUTH, true, "Whether F has its process error after the base year")
            .onlyWith(DETERMINISTIC, false, "")
            .always();
    public static final Setting<Map<String, List<YearTargets>>> SCENARIOS = TABLE.add(
                    "scenarios",
                    byName(TargetKeys.SCENARIO),
                    Map.of(),
                    "By name, the targets of each year from the base year on")
            .absence("without a catch table, four years of status quo")
            .see("forecast.md#targets");
    public static final Setting<Optional<CatchTableSettings>> CATCH_TABLE = TABLE.optional(
                    "catchTable",
                    converted(CatchTableKeys.TABLE, CatchTableSettings::new, CatchTableSettings::values),
                    "The ICES catch scenario table")
            .see("forecast.md#the-catch-scenario-table");
    public static final Setting<Optional<StandardGraphsSettings>> STANDARD_GRAPHS = TABLE.optional(
                    "standardGraphs", StandardGraphsSettings.TYPE, "What the upload to the ICES standard graphs needs")
            .see("forecast.md#standard-graphs");

    private ForecastKeys() {}
}
