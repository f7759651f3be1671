package sam.api.settings;

import static sam.api.data.Fleet.Kind.CATCH;
import static sam.api.data.Fleet.Kind.CATCH_SUM;
import static sam.api.data.Fleet.Kind.INDEX;
import static sam.api.data.Fleet.Kind.SURVEY;
import static sam.api.settings.Numbers.SHARE;
import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Setting.Mark.EVEN_IF_ABSOLUTE;
import static sam.api.settings.Setting.Mark.OF_DATA;
import static sam.api.settings.Setting.Mark.OF_FILES;
import static sam.api.settings.Types.FILE;
import static sam.api.settings.Types.RANGE;
import static sam.api.settings.Types.SMOOTHER;
import static sam.api.settings.Types.TRUTH;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.clipped;
import static sam.api.settings.Types.component;
import static sam.api.settings.Types.distinct;
import static sam.api.settings.Types.either;
import static sam.api.settings.Types.listOf;
import static sam.api.settings.Types.placed;
import static sam.api.settings.Types.require;
import static sam.api.settings.Types.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Trait;
import sam.api.plugin.ExtensionPoint;

/** The keys of one fleet in model.yaml. */
public final class FleetKeys {
    public static final SettingTable TABLE = new SettingTable("fleet");

    /** The smoother of catchability and of the observation sd in a YAML file that names none. */
    private static final Choice YAML_SMOOTHER = Choice.of("cubic-regression");

    public static final Setting<Boolean> USE = TABLE.add(
                    "use", TRUTH, true, "Whether the fleet's observations count. The other fleets keep their numbers")
            .marked(OF_DATA, EVEN_IF_ABSOLUTE);
    public static final Setting<Choice> FISHING = TABLE.add(
                    "fishing",
                    component(ExtensionPoint.FISHING_PROCESS),
                    Choice.of("random-walk"),
                    "How this catch fleet's F moves through time")
            .onlyFor(CATCH)
            .always()
            .fromCfg("keyLogFsta", "keyVarF", "corFlag");
    public static final Setting<List<Integer>> FISHING_BREAKS = TABLE.add(
                    "fishing.breaks",
                    clipped(
                            distinct(against(WHOLE, FleetKeys::checkBreak), String::valueOf),
                            (years, scope) -> Optional.of(years.stream()
                                    .filter(year -> isBreak(year, scope))
                                    .distinct()
                                    .toList())),
                    List.of(),
                    "The years in which F is free of the year before's (Nishijima and Ichinokawa)")
            .onlyFor(CATCH)
            .example(stock -> "[" + stock.catchYears().last() + "]");
    public static final Setting<Double> FISHING_HEAVY_TAILS = TABLE.add(
                    "fishing.heavyTails", SHARE, 0.0, "The share of t(3) in the steps of log F")
            .onlyFor(CATCH)
            .example("0.1")
            .fromCfg("fracMixF")
            .see("model-yaml.md#heavy-tails");
    public static final Setting<Optional<Choice>> FISHING_SD_DRIFT =
            TABLE.drift("fishing.sdDrift", "the sd of the steps of log F").onlyFor(CATCH);
    public static final Setting<List<SharedFishing>> SHARED_FISHING = TABLE.add(
                    "sharedFishing",
                    SharedFishing.LIST,
                    List.of(),
                    "Ages at which this fleet has the F of another catch fleet, as in [{ages: 5-8, fleet: Trawl}]")
            .onlyFor(CATCH)
            .see("model.md#an-f-that-fleets-share");
    public static final Setting<Optional<RandomField>> CATCH_WEIGHT_MODEL = new FieldKeys(Trait.CATCH_WEIGHT)
            .declare(TABLE, "catchWeightModel", "this fleet's catch weight")
            .onlyFor(CATCH)
            .fromCfg("catchWeightModel", "keyCatchWeightMean", "keyCatchWeightObsVar");
    public static final Setting<Choice> MEASURES = TABLE.add(
                    "measures",
                    component(ExtensionPoint.INDEX_MEASURE),
                    Choice.of("ssb"),
                    "What this aggregated index follows")
            .onlyFor(INDEX)
            .always()
            .marked(EVEN_IF_ABSOLUTE)
            .fromCfg("keyBiomassTreat");
    public static final Setting<Choice> AGES = TABLE.add(
                    "ages",
                    new ValueType.ComponentOption(ExtensionPoint.INDEX_MEASURE, "ages", RANGE),
                    MEASURES.byDefault().orElseThrow(),
                    "The ages that this aggregated index sums over")
            .absence("all")
            .sharing(MEASURES)
            .onlyFor(INDEX)
            .marked(EVEN_IF_ABSOLUTE);
    public static final Setting<Boolean> SPAWNING_COMPONENT = TABLE.add(
                    "spawningComponent",
                    TRUTH,
                    false,
                    "Whether this survey follows one component's share of the SSB. Its columns are then periods of the year, not ages")
            .suiting(FleetKeys::checkPeriods)
            .onlyFor(SURVEY)
            .marked(OF_DATA)
            .see("model.md#spawning-components");
    public static final Setting<Smoothing> SHARE_SD = TABLE.add(
                    "shareSd",
                    SMOOTHER,
                    Choice.of("constant"),
                    "The sd of the yearly step in the log ratio of this component's share to the first component's")
            .onlyWith(SPAWNING_COMPONENT, true, "this needs 'spawningComponent: true'")
            .onlyFor(SURVEY)
            .fromCfg("keyVarLogP")
            .see("model.md#spawning-components");
    public static final Setting<Smoothing> CATCHABILITY = TABLE.add(
                    "catchability", SMOOTHER, Choice.of("free"), "How catchability varies by age")
            .yamlDefault(YAML_SMOOTHER)
            .onlyFor(SURVEY, INDEX)
            .always()
            .fromCfg("keyLogFpar");
    public static final Setting<Optional<Choice>> CATCHABILITY_DRIFT =
            TABLE.drift("catchabilityDrift", "catchability").onlyFor(SURVEY, INDEX);
    public static final Setting<List<Range>> ABSOLUTE_AGES = TABLE.add(
                    "absoluteAges",
                    absoluteAges(),
                    List.of(),
                    "The ages at which catchability is 1, such as [1, 4-5], or all")
            .onlyFor(SURVEY, INDEX)
            .fromCfg("keyLogFpar");
    public static final Setting<List<CovariateEffect>> CATCHABILITY_COVARIATES = TABLE.add(
                    "catchabilityCovariates",
                    CovariateEffect.LIST,
                    List.of(),
                    "Covariates with an estimated effect on log catchability")
            .onlyFor(SURVEY, INDEX)
            .see("model-yaml.md#covariates");
    public static final Setting<Optional<Smoothing>> POWER = TABLE.optional(
                    "power", SMOOTHER, "The power of abundance that the survey follows, by age")
            .absence("1")
            .onlyFor(SURVEY, INDEX)
            .fromCfg("keyQpow");
    public static final Setting<Choice> OBSERVATION_VARIANCE = TABLE.add(
                    "observationVariance",
                    component(ExtensionPoint.OBSERVATION_VARIANCE),
                    Choice.of("by-age"),
                    "The spread of the log observations")
            .onlyFor(CATCH, SURVEY, INDEX)
            .always()
            .fromCfg("predVarObsLink");
    public static final Setting<Smoothing> SD = TABLE.add(
                    "sd", SMOOTHER, Choice.of("constant"), "How the sd of the log observations varies by age")
            .yamlDefault(YAML_SMOOTHER)
            .under(OBSERVATION_VARIANCE)
            .onlyFor(CATCH, SURVEY, INDEX)
            .always()
            .fromCfg("keyVarObs");
    public static final Setting<Optional<Choice>> SD_DRIFT =
            TABLE.drift("sdDrift", "the sd of the log observations").onlyFor(CATCH, SURVEY, INDEX);
    public static final Setting<AgeCorrelation> CORRELATION = TABLE.add(
                    "correlation",
                    CorrelationKeys.TYPE,
                    new AgeCorrelation.Independent(),
                    "The correlation between ages within a year")
            .onlyFor(CATCH, SURVEY)
            .fromCfg("obsCorStruct", "keyCorObs");
    public static final Setting<Optional<String>> GIVEN_CORRELATIONS = TABLE.optional(
                    "givenCorrelations",
                    FILE,
                    "A CSV file of correlation matrices, with the columns year, age and one for each of the fleet's ages. In its years it replaces the estimated correlation")
            .onlyFor(CATCH, SURVEY, CATCH_SUM)
            .marked(OF_FILES, OF_DATA);
    public static final Setting<Choice> DISTRIBUTION = TABLE.add(
                    "distribution",
                    component(ExtensionPoint.OBSERVATION_MODEL),
                    Choice.of("lognormal"),
                    "How a year's observations are distributed about their predictions")
            .fromCfg("obsLikelihoodFlag")
            .see("observation-models.md");
    public static final Setting<Map<Integer, Double>> SAMPLE_SIZES = TABLE.add(
                    "sampleSizes",
                    SamplingTypes.SAMPLE_SIZES,
                    Map.of(),
                    "How many fish the ages of a multinomial fleet stand for: one number, or a CSV file with a year and a size in each row")
            .absence("those of an ASAP file")
            .onlyFor(CATCH, SURVEY)
            .example("100")
            .see("observation-models.md#sample-sizes");
    public static final Setting<Optional<Double>> DETECTION_LIMIT = TABLE.optional(
                    "detectionLimit", Numbers.POSITIVE, "The limit that an observation of 0 was below")
            .absence("a zero is missing")
            .onlyFor(CATCH, SURVEY, INDEX)
            .example("0.5")
            .see("observation-models.md#detection-limits");
    public static final Setting<Optional<Matrix>> AGEING_ERROR = TABLE.optional(
                    "ageingError",
                    SamplingTypes.AGEING_ERROR,
                    "A CSV file of the chances that a fish of each age (row) is read as each age (column)")
            .onlyFor(CATCH, SURVEY, CATCH_SUM)
            .see("observation-models.md#ageing-error");
    public static final Setting<Double> HEAVY_TAILS = TABLE.add(
                    "heavyTails", SHARE, 0.0, "The share of t(3) in the observation errors")
            .onlyFor(CATCH, SURVEY, CATCH_SUM)
            .fromCfg("fracMixObs")
            .see("model-yaml.md#heavy-tails");
    public static final Setting<List<ExtraSd>> EXTRA_SD = TABLE.add(
                    "extraSd",
                    Block.EXTRA_SDS,
                    List.of(),
                    "Years and ages in which the sd is multiplied by an estimated factor")
            .onlyFor(CATCH, SURVEY, CATCH_SUM)
            .fromCfg("keyXtraSd");
    public static final Setting<Optional<Boolean>> PLUS_GROUP = TABLE.optional(
                    "plusGroup",
                    against(TRUTH, FleetKeys::checkPlusGroup),
                    "Whether the fleet's last age holds all older fish. The first fleet's value decides for the population")
            .absence("true for the first fleet, and for those that reach the oldest age")
            .onlyFor(CATCH, SURVEY)
            .fromCfg("maxAgePlusGroup");
    public static final Setting<Optional<String>> WEIGHTS = TABLE.optional(
                    "weights",
                    FILE,
                    "A Lowestoft table of weights W, which divide the sd by sqrt(W); negative or NA for none")
            .marked(OF_FILES, OF_DATA);
    public static final Setting<Boolean> WEIGHTS_ARE_VARIANCES = TABLE.add(
                    "weightsAreVariances",
                    TRUTH,
                    false,
                    "Whether the weights are the variances of the log observations")
            .cfg("fixVarToWeight");

    private FleetKeys() {}

    /** The fleet's own settings that are written among the options of a component, unless it has one of that name. */
    public static List<Setting<?>> among(ExtensionPoint point) {
        return TABLE.settings().stream()
                .filter(setting -> setting.type().equals(component(point)))
                .flatMap(setting -> setting.inner().stream())
                .toList();
    }

    private static boolean isBreak(int year, Scope scope) {
        return year > scope.years().first() && year <= scope.years().last();
    }

    private static void checkBreak(int year, Scope scope) {
        require(
                isBreak(year, scope),
                "a break must be one of the model's years, " + scope.years() + ", and after the first");
    }

    /** A table's columns count among the stock's ages, so periods must add none. */
    private static void checkPeriods(boolean component, Scope scope) {
        Range caught = scope.stock().catchFleets().stream()
                .map(Fleet::ages)
                .reduce(Range::span)
                .flatMap(scope.ages()::intersection)
                .orElse(scope.ages());
        require(
                !component || caught.contains(scope.fleet().ages()),
                "the periods of " + scope.fleet() + " are numbered "
                        + scope.fleet().ages() + ", but must be numbered within the ages of the catches, " + caught);
    }

    private static void checkPlusGroup(boolean has, Scope scope) {
        require(
                has
                        || scope.stock().number(scope.fleet()) > 1
                        || scope.ages().equals(scope.stock().ages()),
                "the first fleet must have a plus group, since the top-level plusGroup gathers the older ages");
    }

    private static ValueType<List<Range>> absoluteAges() {
        ValueType<List<Range>> all = placed(
                words(List.of("all")),
                (word, at) -> List.of(at.scope().fleet().ages()),
                (ranges, scope) -> Optional.of("all")
                        .filter(word -> ranges.contains(scope.fleet().ages())));
        return clipped(
                either(all, listOf(against(RANGE, FleetKeys::checkOwnAges))),
                (ranges, scope) -> Optional.of(ranges.stream()
                        .flatMap(range -> range.intersection(scope.fleet().ages()).stream())
                        .toList()));
    }

    private static void checkOwnAges(Range ages, Scope scope) {
        Fleet fleet = scope.fleet();
        require(fleet.kind() != INDEX, "an aggregated index has no ages; write 'all'");
        require(fleet.ages().contains(ages), ages + " is outside the ages of " + fleet + ", " + fleet.ages());
    }
}
