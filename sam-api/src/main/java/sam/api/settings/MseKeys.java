package sam.api.settings;

import static sam.api.settings.Numbers.AMOUNT;
import static sam.api.settings.Numbers.CORRELATION;
import static sam.api.settings.Numbers.POSITIVE;
import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Types.RANGE;
import static sam.api.settings.Types.TRUTH;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.checked;
import static sam.api.settings.Types.component;
import static sam.api.settings.Types.mapOf;
import static sam.api.settings.Types.nonEmpty;
import static sam.api.settings.Types.require;
import static sam.api.settings.Types.text;
import static sam.api.settings.Types.withPlace;
import static sam.api.settings.Types.words;

import java.util.Map;
import java.util.Optional;
import sam.api.Range;
import sam.api.plugin.ExtensionPoint;

/** The keys under {@code mse}. */
public final class MseKeys {
    public static final SettingTable TABLE = new SettingTable("MSE");

    /** The most rules in one evaluation. */
    public static final int MOST_RULES = 1000;

    private static final String NO_RULES = "there must be at least one rule";

    public static final Setting<Integer> YEARS = TABLE.add(
                    "years", WHOLE.from(1).to(500).called("the number of years"), 20, "How many quotas each rule sets")
            .always();
    public static final Setting<Integer> REPLICATES = TABLE.add(
                    "replicates",
                    WHOLE.from(1).to(1_000_000).called("the number of replicates"),
                    100,
                    "How many futures each rule meets. With 1,000, a risk of 5% has a standard error of 0.7 points")
            .always();
    public static final Setting<Integer> TRAJECTORIES = TABLE.add(
                    "trajectories",
                    WHOLE.from(0).to(1_000_000),
                    5,
                    "How many of the first replicates are written out whole")
            .always();
    public static final Setting<Map<String, Placed<Range>>> PERIODS = TABLE.add(
                    "periods",
                    mapOf(name("a period"), withPlace(RANGE)),
                    Map.of(),
                    "By name, the years to summarise over")
            .absence("all, and its halves early and late");
    public static final Setting<Optional<Double>> FIRST_QUOTA = TABLE.optional(
                    "firstQuota",
                    AMOUNT,
                    "The quota of each intermediate year after the last catches, which is already set")
            .absence("the last reported catch, as fitted");
    public static final Setting<Integer> INTERMEDIATE_YEARS = TABLE.add(
            "intermediateYears",
            WHOLE.from(1).to(10),
            1,
            "How many years lie between the last catches that an assessment has and the year of its quota");
    public static final Setting<Double> MIN_F = TABLE.add(
                    "minF", POSITIVE, 0.001, "The Fbar that is taken however low the quota is")
            .always();
    public static final Setting<Double> MAX_F = TABLE.add(
                    "maxF",
                    POSITIVE.to(10),
                    2.0,
                    "The Fbar at which fishing stops short of the quota, in the true stock and in a forecast")
            .always();

    public static final Setting<Void> ERRORS = TABLE.heading("errors", "The sources of chance");
    public static final Setting<Boolean> START_ERROR = TABLE.add(
                    "errors.start",
                    TRUTH,
                    true,
                    "Whether each replicate draws its parameters and states from the uncertainty of the fit")
            .always();
    public static final Setting<Boolean> PROCESS_ERROR = TABLE.add(
                    "errors.process",
                    TRUTH,
                    true,
                    "Whether recruitment and survival have their errors, and F where selectivity follows its process")
            .always();
    public static final Setting<Boolean> OBSERVATION_ERROR = TABLE.add(
                    "errors.observation", TRUTH, true, "Whether the catches and surveys have their errors")
            .always();

    public static final Setting<Void> IMPLEMENTATION = TABLE.heading(
            "implementation",
            "The reported catch is the quota times a factor times exp(e), where e is a stationary AR(1) with mean zero");
    public static final Setting<Double> IMPLEMENTATION_CORRELATION = TABLE.add(
                    "implementation.correlation", CORRELATION, 0.0, "The correlation of e from one year to the next")
            .always();
    public static final Setting<Double> IMPLEMENTATION_FACTOR = TABLE.add(
                    "implementation.factor", POSITIVE, 1.0, "The factor on the quota")
            .always();
    public static final Setting<Double> IMPLEMENTATION_SD = TABLE.add(
                    "implementation.sd", AMOUNT.to(2), 0.0, "The sd of e's yearly innovations")
            .always();

    public static final Setting<Map<String, Integer>> SURVEY_INTERVALS = TABLE.add(
                    "surveyIntervals",
                    mapOf(
                            against(ValueType.Plain.FLEET, MseKeys::checkSurvey),
                            WHOLE.from(0).to(100)),
                    Map.of(),
                    "By survey, the years from one to the next; 0 stops it")
            .absence("1, or 0 for a survey that ends before the catches");

    public static final Setting<Void> ASSESSMENT =
            TABLE.heading("assessment", "The yearly assessment and its forecast");
    public static final Setting<Boolean> REFITS_PARAMETERS = TABLE.add(
                    "assessment.parameters",
                    words("fixed", "refitted"),
                    true,
                    "Whether the parameters are estimated again, or only the states, which is quicker")
            .always();
    public static final Setting<Integer> RECRUITMENT_WINDOW = TABLE.add(
                    "assessment.recruitmentWindow",
                    WHOLE.from(1).to(1000),
                    10,
                    "How many of the last catch years give the geometric mean recruitment that the forecast assumes")
            .always();

    public static final Setting<Boolean> FORECAST_ASSUMPTIONS = TABLE.add(
                    "assessment.assumptions",
                    words("own", "forecast"),
                    false,
                    "Whether the yearly forecast has the evaluation's own assumptions, or those of the model's forecast")
            .see("mse.md#the-assumptions-of-the-advice");

    public static final Setting<Void> SEARCH = TABLE.heading(
                    "search", "A search for the highest target F with a risk of at most 5%")
            .see("mse.md#the-highest-precautionary-f");
    public static final Setting<Optional<String>> SEARCH_RULE =
            TABLE.optional("search.rule", name("a rule"), "The name of the rule whose target F is varied");
    public static final Setting<Double> SEARCH_STEP = TABLE.add(
            "search.step", POSITIVE.from(0.0001), 0.01, "The values of F that are tried are multiples of this");
    public static final Setting<Double> SEARCH_TO =
            TABLE.add("search.to", POSITIVE.to(10), 1.0, "The highest F that is tried");
    public static final Setting<Optional<String>> SEARCH_PERIOD = TABLE.optional(
                    "search.period", name("a period"), "The name of the period whose risk counts")
            .absence("every period");

    public static final Setting<Void> OPERATING_MODEL = TABLE.heading(
                    "operatingModel", "How the true stock departs from its fit")
            .see("mse.md#the-true-stock");
    public static final Setting<Double> NATURAL_MORTALITY_FACTOR = TABLE.add(
                    "operatingModel.naturalMortalityFactor", POSITIVE, 1.0, "The factor on M at every age")
            .always();
    public static final Setting<Double> RECRUITMENT_FACTOR = TABLE.add(
                    "operatingModel.recruitmentFactor",
                    POSITIVE,
                    1.0,
                    "The factor on the simulated recruits. It does not compound in a curve that follows last year's recruits")
            .always();
    public static final Setting<Boolean> SELECTIVITY_MOVES = TABLE.add(
                    "operatingModel.selectivity",
                    words("fixed", "process"),
                    false,
                    "Whether selectivity stays that of the reference points' selectivityYears, or moves by the model's F process")
            .always();
    public static final Setting<Double> UNREPORTED_CATCH = TABLE.add(
                    "operatingModel.unreportedCatch",
                    AMOUNT,
                    0.0,
                    "The catch taken on top of each reported unit; 0.5 is half as much again. Its onset gives a retrospective pattern")
            .always();

    public static final Setting<Map<String, Choice>> RULES = TABLE.required(
                    "rules",
                    checked(
                            nonEmpty(mapOf(name("a rule"), component(ExtensionPoint.HARVEST_RULE)), NO_RULES),
                            rules -> require(
                                    rules.size() <= MOST_RULES, "there can be at most " + MOST_RULES + " rules")),
                    "By name, the harvest rules to test; at most 1,000")
            .absence(NO_RULES)
            .see("mse.md#rules");

    private MseKeys() {}

    private static ValueType<String> name(String owner) {
        return checked(text("a name"), name -> require(!name.isBlank(), owner + " needs a name"));
    }

    private static void checkSurvey(String name, Scope scope) {
        require(
                !scope.stock().fleet(name).orElseThrow().isCatch(),
                name + " is not a survey, and catches are reported every year");
    }
}
