package sam.api.settings;

import static sam.api.settings.Numbers.AMOUNT;
import static sam.api.settings.Numbers.LONG;
import static sam.api.settings.Numbers.POSITIVE;
import static sam.api.settings.Numbers.REAL;
import static sam.api.settings.Numbers.SHARE;
import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Types.MODEL_YEARS;
import static sam.api.settings.Types.TRUTH;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.byName;
import static sam.api.settings.Types.converted;
import static sam.api.settings.Types.mapOf;
import static sam.api.settings.Types.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import sam.api.Range;
import sam.api.data.Table;

/** The keys under {@code forecast}. */
public final class ForecastKeys {
    public static final SettingTable TABLE = new SettingTable("forecast");

    static final int MOST_SIMULATIONS = 1_000_000;

    private static final String NOT_FROM_MODEL = "this does not apply where recruits come from the model";

    private static final ValueType<Integer> AGE =
            against(WHOLE, (age, scope) -> Scope.within(Range.of(age), scope.ages(), "the stock's ages"));
    private static final ValueType<Map<Integer, Double>> SHARES = Types.either(
            mapOf(AGE, SHARE),
            Types.placed(
                    SHARE,
                    (share, at) -> at.scope().ages().toList().stream()
                            .collect(Collectors.toMap(age -> age, age -> share, Double::sum, TreeMap::new)),
                    (shares, scope) -> Optional.empty()));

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
    public static final Setting<FutureRecruits> RECRUITMENT = TABLE.add(
                    "recruitment",
                    words(FutureRecruits.class),
                    FutureRecruits.RESAMPLE,
                    "Whether recruits are resampled from the estimates, come from the fitted curve and its errors, or are the estimates' geometric mean")
            .always();
    public static final Setting<Optional<Range>> RECRUITMENT_YEARS = TABLE.optional(
                    "recruitmentYears",
                    MODEL_YEARS,
                    "The years that recruits are resampled from or averaged over. A deterministic forecast resamples by taking their arithmetic mean")
            .absence("the model's last 10")
            .notWith(RECRUITMENT, FutureRecruits.MODEL, NOT_FROM_MODEL);
    public static final Setting<Boolean> DRAWS_POOL = TABLE.add(
                    "recruitmentPool",
                    words("estimates", "drawn"),
                    false,
                    "Whether those years' recruits are the estimates, or are drawn jointly with the base year's states in each draw")
            .notWith(RECRUITMENT, FutureRecruits.MODEL, NOT_FROM_MODEL);
    public static final Setting<Map<Integer, Double>> RECRUITS = TABLE.add(
            "recruits",
            mapOf(WHOLE, POSITIVE.called("the number of recruits")),
            Map.of(),
            "By year, recruits that are given. Those of the base year replace its estimate");
    public static final Setting<Map<Integer, Double>> SCALE_NUMBERS = TABLE.add(
            "scaleNumbers",
            mapOf(AGE, POSITIVE.called("the factor")),
            Map.of(),
            "By age, a factor on the base year's numbers");

    public static final Setting<Void> RHO = TABLE.heading(
                    "rhoAdjustment", "Divides the base year's numbers by 1 + Mohn's rho of SSB")
            .see("forecast.md#assumptions");
    public static final Setting<Optional<Integer>> RHO_PEELS =
            TABLE.optional("rhoAdjustment.peels", WHOLE.from(1), "How many retrospective peels are run to find rho");
    public static final Setting<Optional<Double>> RHO_SSB =
            TABLE.optional("rhoAdjustment.ssb", REAL.above(-1), "The rho of SSB as a fraction, in place of peels");
    public static final Setting<Optional<Double>> RHO_FBAR = TABLE.optional(
            "rhoAdjustment.fbar",
            REAL.above(-1),
            "With it, the rho of Fbar, which is only compared with the fit's limits");

    public static final Setting<Void> TABLES = TABLE.heading(
                    "tables", "Future biology by year and age, which wins over the data and over random fields")
            .see("forecast.md#biology");
    public static final Setting<Optional<Table>> STOCK_WEIGHT =
            TABLE.optional("tables.stockWeight", FutureTables.of(AMOUNT), "The stock weights");
    public static final Setting<Optional<Table>> CATCH_WEIGHT =
            TABLE.optional("tables.catchWeight", FutureTables.of(AMOUNT), "The catch weights of every catch fleet");
    public static final Setting<Optional<Table>> MATURITY =
            TABLE.optional("tables.maturity", FutureTables.of(SHARE), "The proportions mature");
    public static final Setting<Optional<Table>> NATURAL_MORTALITY =
            TABLE.optional("tables.naturalMortality", FutureTables.of(AMOUNT), "Natural mortality");

    public static final Setting<Void> STATUS_QUO = TABLE.heading(
                    "statusQuo", "The F that the target fStatusQuo multiplies")
            .see("forecast.md#f-status-quo");
    public static final Setting<Optional<Range>> STATUS_QUO_YEARS = TABLE.optional(
                    "statusQuo.years",
                    MODEL_YEARS,
                    "The years whose mean F it is. They are also the default of selectivityYears")
            .absence("the last year with catches");
    public static final Setting<Boolean> STATUS_QUO_SCALED = TABLE.add(
            "statusQuo.scaled", TRUTH, false, "Whether that mean is scaled to the Fbar of the last of those years");

    public static final Setting<Void> CATCH_SPLIT =
            TABLE.heading("catchSplit", "Further parts of the catch").see("forecast.md#the-parts-of-the-catch");
    public static final Setting<Map<Integer, Double>> BELOW_MINIMUM_SIZE = TABLE.add(
            "catchSplit.belowMinimumSize",
            SHARES,
            Map.of(),
            "The share of the discards that is landed below the minimum size: one for all ages, or by age");
    public static final Setting<Map<Integer, Double>> INDUSTRIAL_BYCATCH = TABLE.add(
            "catchSplit.industrialBycatch",
            SHARES,
            Map.of(),
            "The share of the catch that is industrial bycatch: one for all ages, or by age");
    public static final Setting<Optional<String>> INDUSTRIAL_FLEET = TABLE.optional(
            "catchSplit.industrialFleet",
            TargetKeys.CATCH_FLEET,
            "A catch fleet whose whole catch is industrial bycatch. It keeps its F in the rows of the catch table");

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
            .see("advice.md#the-catch-scenario-table");
    public static final Setting<Optional<StandardGraphsSettings>> STANDARD_GRAPHS = TABLE.optional(
                    "standardGraphs", StandardGraphsSettings.TYPE, "What the upload to the ICES standard graphs needs")
            .see("forecast.md#standard-graphs");

    private ForecastKeys() {}
}
