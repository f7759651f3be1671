package sam.api.settings;

import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Setting.Mark.AFTER_FIT;
import static sam.api.settings.Setting.Mark.OF_DATA;
import static sam.api.settings.Setting.Mark.OF_FILES;
import static sam.api.settings.Types.FILE;
import static sam.api.settings.Types.RANGE;
import static sam.api.settings.Types.STOCK_SMOOTHER;
import static sam.api.settings.Types.TRUTH;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.clipped;
import static sam.api.settings.Types.component;
import static sam.api.settings.Types.converted;
import static sam.api.settings.Types.listOf;
import static sam.api.settings.Types.mapOf;
import static sam.api.settings.Types.require;
import static sam.api.settings.Types.text;
import static sam.api.settings.Types.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Trait;
import sam.api.plugin.ExtensionPoint;

/** The top-level keys of model.yaml. */
public final class ModelKeys {
    public static final SettingTable TABLE = new SettingTable("model");

    /** The newest {@code formatVersion} that can be read, and the one that is written. */
    public static final int VERSION = 1;

    /** The values of {@link #PRESET}. */
    public static final List<String> PRESETS = List.of("automatic");

    public static final Setting<Integer> FORMAT_VERSION = TABLE.add(
                    "formatVersion", WHOLE.from(1).to(VERSION), VERSION, "The version of this file's format")
            .marked(OF_FILES, OF_DATA);
    public static final Setting<Optional<String>> NAME = TABLE.optional(
                    "name", text("a name"), "The stock's name in the results")
            .absence("the data folder's name; its parent's, if it is called data")
            .marked(OF_FILES, OF_DATA);
    public static final Setting<String> DATA = TABLE.required(
                    "data",
                    ValueType.Plain.DATA,
                    "The folder of the data files, or that folder and the names of files in it")
            .absence("the key 'data' is missing. It names the folder of the data files, as in 'data: .'")
            .marked(OF_FILES, OF_DATA)
            .see("model-yaml.md#data");
    public static final Setting<Optional<Units>> UNITS = TABLE.optional(
                    "units",
                    Units.TYPE,
                    "The units of the data. They label the report and convert the standard graphs; the CSV files stay in the data's units")
            .absence("unknown")
            .example("{numbers: thousands, weights: kg}")
            .marked(OF_DATA, AFTER_FIT)
            .see("report.md#units");
    public static final Setting<Optional<String>> PRESET = TABLE.optional(
                    "preset",
                    words(PRESETS),
                    "A model that needs no tuning; config and each other key replace only their part of it")
            .marked(OF_FILES)
            .see("automatic.md");
    public static final Setting<Optional<String>> CONFIG = TABLE.optional(
                    "config", FILE, "The R package's model.cfg; each other key replaces only its part of it")
            .marked(OF_FILES)
            .see("moving-from-r.md#modelcfg");
    public static final Setting<Optional<String>> BASE = TABLE.optional(
                    "base",
                    text("a path"),
                    "In place of data and config, a model that the other keys change: a YAML file, a stock's folder, a fit that R saved, or a result")
            .marked(OF_FILES)
            .see("model-yaml.md#changing-another-model");
    public static final Setting<Optional<Range>> YEARS = TABLE.optional(
                    "years",
                    clipped(
                            against(RANGE, ModelKeys::checkYears),
                            (years, scope) -> years.intersection(scope.stock().years())),
                    "The years of the data to use")
            .absence("all")
            .example(stock -> stock.years().toString())
            .marked(OF_DATA);
    public static final Setting<Optional<Integer>> PLUS_GROUP = TABLE.optional(
                    "plusGroup",
                    clipped(
                            against(WHOLE, ModelKeys::checkPlusGroup),
                            (age, scope) -> Optional.of(scope.ages().last())),
                    "The age into which all older ones are gathered. Numbers are summed, and the rest is averaged by catch numbers")
            .example(stock -> Integer.toString(stock.ages().last()))
            .marked(OF_DATA);
    public static final Setting<Optional<String>> COVARIATES = TABLE.optional(
                    "covariates",
                    FILE,
                    "A CSV file with a column of years, and a column for each environmental covariate")
            .example("covariates.csv")
            .marked(OF_FILES)
            .see("model-yaml.md#covariates");
    public static final Setting<Optional<Range>> FBAR = TABLE.optional(
                    "fbar",
                    against(RANGE, (ages, scope) -> Scope.within(ages, scope.ages(), "the stock's ages")),
                    "The ages that Fbar averages over")
            .absence("guessed from the catches, with a warning")
            .example(stock -> stock.ages().toString())
            .cfg("fbarRange");
    public static final Setting<Boolean> FBAR_BY_NUMBERS = TABLE.add(
                    "fbarWeights",
                    words("equal", "numbers"),
                    false,
                    "Whether Fbar is a plain mean, or is weighted by that year's numbers on 1 January")
            .marked(OF_DATA)
            .example("numbers");
    public static final Setting<Choice> RECRUITMENT = TABLE.add(
                    "recruitment",
                    component(ExtensionPoint.RECRUITMENT),
                    Choice.of("random-walk"),
                    "The expected recruitment")
            .always()
            .fromCfg("stockRecruitmentModelCode", "constRecBreaks");
    public static final Setting<Smoothing> RECRUITMENT_SD = TABLE.add(
                    "recruitmentSd",
                    STOCK_SMOOTHER,
                    Choice.of("constant"),
                    "The sd of log recruitment about its expectation; constant estimates it, and a number fixes it")
            .always()
            .fromCfg("keyVarLogN");
    public static final Setting<Optional<Choice>> RECRUITMENT_SD_DRIFT = TABLE.drift("recruitmentSdDrift", "that sd");
    public static final Setting<Optional<Choice>> RECRUITMENT_ERRORS = TABLE.add(
                    "recruitmentErrors",
                    Types.componentOr("independent", ExtensionPoint.RECRUITMENT_ERRORS),
                    Optional.empty(),
                    "How the error of log recruitment depends on that of the year before")
            .example("ar1")
            .see("processes.md#recruitment-errors");
    public static final Setting<Centre> RECRUITMENT_CENTRE = TABLE.add(
                    "recruitmentCentre",
                    words(Centre.class),
                    Centre.MEDIAN,
                    "Which point of the lognormal step the expected recruitment is. For the mean, half the variance is subtracted from its log; for the mode, the variance is added")
            .fromCfg("logNMeanAssumption");
    public static final Setting<Map<Integer, Double>> RECRUITMENT_HEAVY_TAILS = TABLE.add(
                    "recruitmentHeavyTails",
                    ProcessTails.RECRUITMENT,
                    Map.of(),
                    "The share of t(3) in the errors of log recruitment")
            .example("0.1")
            .fromCfg("fracMixN")
            .see("model-yaml.md#heavy-tails");
    public static final Setting<List<CovariateEffect>> RECRUITMENT_COVARIATES = TABLE.add(
                    "recruitmentCovariates",
                    CovariateEffect.LIST,
                    List.of(),
                    "Covariates with an estimated effect on log recruitment")
            .example("[{name: temperature, lag: 1}]")
            .see("model-yaml.md#covariates");

    public static final Setting<Void> SURVIVAL =
            TABLE.heading("survival", "The process error at the ages above recruitment");
    public static final Setting<Smoothing> SURVIVAL_SD = TABLE.add(
                    "survival.sd", STOCK_SMOOTHER, Choice.of("constant"), "How its sd varies by age")
            .always()
            .fromCfg("keyVarLogN");
    public static final Setting<Optional<Choice>> SURVIVAL_SD_DRIFT = TABLE.drift("survival.sdDrift", "its sd");
    public static final Setting<Boolean> WITHIN_YEAR_SURVIVAL = TABLE.add(
            "survival.timing",
            words("year-end", "within-year"),
            false,
            "Whether it comes at the year's end, or is part of that year's natural mortality (Aldrin et al.)");
    public static final Setting<Boolean> BOUNDED_SURVIVAL =
            TABLE.add("survival.bounded", TRUTH, false, "Whether it is truncated to plus and minus M");
    public static final Setting<Centre> SURVIVAL_CENTRE = TABLE.add(
                    "survival.centre",
                    words(Centre.class),
                    Centre.MEDIAN,
                    "Which point of the lognormal step the predicted survivors are")
            .fromCfg("logNMeanAssumption");
    public static final Setting<Map<Integer, Double>> SURVIVAL_HEAVY_TAILS = TABLE.add(
                    "survival.heavyTails",
                    ProcessTails.SURVIVAL,
                    Map.of(),
                    "The share of t(3) in it at all ages, or shares such as {2: 0.1, 3-6: 0.05} with 0 at the other ages")
            .sharing(RECRUITMENT_HEAVY_TAILS)
            .example("0.1")
            .fromCfg("fracMixN")
            .see("model-yaml.md#heavy-tails");

    public static final Setting<Choice> FISHING =
            TABLE.forEveryFleet(FleetKeys.FISHING, "How each catch fleet's F moves through time");
    public static final Setting<List<Integer>> CLOSED_YEARS = TABLE.add(
                    "closedYears",
                    converted(
                            listOf(against(RANGE, ModelKeys::checkInData)),
                            ranges -> ranges.stream()
                                    .flatMap(range -> range.toList().stream())
                                    .distinct()
                                    .sorted()
                                    .toList(),
                            (List<Integer> years) ->
                                    years.stream().map(Range::of).toList()),
                    List.of(),
                    "The years in which the fishery was closed, so that F is 0, as in [2010, 2012-2013]")
            .suiting(ModelKeys::checkClosed)
            .marked(OF_DATA)
            .see("model.md#closed-years");
    public static final Setting<Boolean> INITIAL_MEANS = TABLE.add(
                    "initialStates",
                    words("flat", "estimated-means"),
                    false,
                    "Whether the first year's states have a flat prior, or are one process step from estimated means")
            .cfg("initState");
    public static final Setting<List<CatchScale>> CATCH_SCALING = TABLE.add(
                    "catchScaling",
                    Block.CATCH_SCALES,
                    List.of(),
                    "Years and ages in which the true catch is the reported one times an estimated factor")
            .example(stock -> "[{years: " + stock.catchYears().last() + ", ages: " + stock.ages() + "}]")
            .fromCfg("noScaledYears", "keyScaledYears", "keyParScaledYA");
    public static final Setting<Smoothing> CATCHABILITY =
            TABLE.forEveryFleet(FleetKeys.CATCHABILITY, "How each survey's catchability varies by age");
    public static final Setting<Choice> OBSERVATION_VARIANCE =
            TABLE.forEveryFleet(FleetKeys.OBSERVATION_VARIANCE, "The spread of each fleet's log observations");
    public static final Setting<Boolean> MEAN_UNBIASED = TABLE.add(
            "observations",
            words("median-unbiased", "mean-unbiased"),
            false,
            "Whether a prediction is the median of its observation, or the mean, for which half the variance is subtracted from its log (Aldrin et al.)");

    public static final Setting<Optional<RandomField>> STOCK_WEIGHT_MODEL = new FieldKeys(Trait.STOCK_WEIGHT)
            .declare(TABLE, "stockWeightModel", "stock weight")
            .fromCfg("stockWeightModel", "keyStockWeightMean", "keyStockWeightObsVar");
    public static final Setting<Optional<RandomField>> CATCH_WEIGHT_MODEL = TABLE.forEveryFleet(
            FleetKeys.CATCH_WEIGHT_MODEL,
            "Whether each catch fleet's catch weight is a known table, or a random field");
    public static final Setting<Optional<RandomField>> MATURITY_MODEL = new FieldKeys(Trait.MATURITY)
            .declare(TABLE, "maturityModel", "maturity")
            .fromCfg("matureModel", "keyMatureMean");
    public static final Setting<Optional<RandomField>> NATURAL_MORTALITY_MODEL = new FieldKeys(Trait.NATURAL_MORTALITY)
            .declare(TABLE, "naturalMortalityModel", "natural mortality")
            .fromCfg("mortalityModel", "keyMortalityMean", "keyMortalityObsVar");

    public static final Setting<Optional<Smoothing>> NATURAL_MORTALITY_SCALE = TABLE.optional(
                    "naturalMortalityScale", STOCK_SMOOTHER, "An estimated factor on natural mortality, by age")
            .absence("1")
            .example("constant")
            .see("processes.md#natural-mortality");
    public static final Setting<Optional<Choice>> NATURAL_MORTALITY_DRIFT =
            TABLE.drift("naturalMortalityDrift", "natural mortality");
    public static final Setting<List<ParameterRule>> PARAMETERS = TABLE.add(
                    "parameters",
                    ParameterKeys.TYPE,
                    List.of(),
                    "Parameters by their names in the results. A number fixes one, or give its start, bounds and prior")
            .example(stock -> "{recruitment-sd." + stock.ages().first() + ": {start: 0.5, lower: 0.1, upper: 2}}")
            .see("model-yaml.md#parameters");
    public static final Setting<List<List<String>>> EQUAL_PARAMETERS = TABLE.add(
                    "equalParameters",
                    ParameterKeys.GROUPS,
                    List.of(),
                    "Groups of parameters, by their names in the results. Each group is estimated as one")
            .marked(OF_DATA)
            .see("model-yaml.md#parameters");
    public static final Setting<Integer> JITTERED_STARTS = TABLE.add(
                    "jitteredStarts",
                    WHOLE.from(0).to(1000),
                    0,
                    "How many jittered starts the fit also tries. It takes the best optimum, and warns of any rival")
            .marked(OF_DATA)
            .example("10")
            .see("diagnostics.md#rival-optima");
    public static final Setting<Optional<ForecastSettings>> FORECAST = TABLE.optional(
                    "forecast",
                    converted(ForecastKeys.TABLE, ForecastSettings::new, ForecastSettings::values),
                    "The catch scenarios of a forecast, and what it assumes")
            .example("{simulations: 1000, scenarios: {lower F: [{fScale: 1}, {fScale: 0.8}, {fScale: 1}]}}")
            .marked(AFTER_FIT)
            .see("forecast.md");
    public static final Setting<ReferencePointSettings> REFERENCE_POINTS = TABLE.add(
                    "referencePoints",
                    converted(ReferencePointKeys.TABLE, ReferencePointSettings::new, ReferencePointSettings::values),
                    ReferencePointSettings.DEFAULT,
                    "How reference points are estimated, and the given values that advice rests on")
            .example(stock ->
                    "{selectivityYears: " + stock.catchYears().last() + ", sprPercent: [30, 40], stochastic: true}")
            .marked(AFTER_FIT)
            .see("reference-points.md");
    public static final Setting<Optional<MseSettings>> MSE = TABLE.optional(
                    "mse",
                    converted(MseKeys.TABLE, MseSettings::new, MseSettings::values),
                    "The harvest rules to test in a closed loop, and what the test assumes")
            .example("{years: 20, replicates: 100, rules: {my rule: {type: constant-f}}}")
            .marked(AFTER_FIT)
            .see("mse.md");
    public static final Setting<Map<String, FleetSettings>> FLEETS = TABLE.add(
            "fleets",
            mapOf(ValueType.Plain.FLEET, converted(FleetKeys.TABLE, FleetSettings::new, FleetSettings::values)),
            Map.of(),
            "Settings for one fleet, by name or number; they replace those above");

    /** What a preset chose and why, in sentences. The choices themselves are ordinary settings, and only those are saved. */
    public static final Setting<List<String>> PRESET_REASONS = TABLE.keyless("presetReasons", List.of());

    /** The settings of the fleets that have none of their own. A file gives them fleet by fleet. */
    static final Setting<FleetSettings> ALL_FLEETS =
            TABLE.keyless("allFleets", FleetSettings.builder().build());

    private ModelKeys() {}

    private static void checkYears(Range years, Scope scope) {
        Stock stock = scope.stock();
        checkInData(years, scope);
        require(
                years.intersection(stock.catchYears()).isPresent(),
                "there is no catch in " + years + "; the catches are from " + stock.catchYears());
        require(
                years.size() > 1,
                "a model needs two or more years; give the first and the last, as in " + stock.years());
    }

    private static void checkPlusGroup(int age, Scope scope) {
        Range ages = scope.stock().ages();
        require(
                age > ages.first() && age <= ages.last(),
                "this must be one of the stock's ages, " + ages + ", and above the youngest");
    }

    private static void checkInData(Range years, Scope scope) {
        Scope.within(years, scope.stock().years(), "the years of the data");
    }

    private static void checkClosed(List<Integer> years, Scope scope) {
        for (int year : years) {
            checkInData(Range.of(year), scope);
            for (Fleet fleet : scope.stock().fleets()) {
                require(
                        !fleet.isCatch() || !fleet.isObserved(year),
                        year + " cannot be closed, since " + fleet + " has a catch in that year");
            }
        }
    }
}
