package sam.io.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.Centre;

/** The top-level keys of model.yaml, in the order in which they are applied and written. */
public enum ModelKey {
    FORMAT_VERSION("formatVersion", "The version of this file's format"),
    NAME("name", "The stock's name in the results"),
    DATA("data", "The folder of the data files, or that folder and the names of files in it"),
    UNITS("units", "The units of the catches in numbers and of the weights, to label the results with"),
    CONFIG("config", "SAM's model.cfg; each other key replaces only its part of it"),
    YEARS("years", "The years of the data to use"),
    PLUS_GROUP("plusGroup", "The age into which all older ones are gathered"),
    COVARIATES("covariates", "A CSV file with a column of years, and a column for each environmental covariate"),
    FBAR("fbar", "The ages that Fbar averages over"),
    RECRUITMENT("recruitment", "The expected recruitment"),
    RECRUITMENT_SD("recruitmentSd", "The sd of log recruitment about its expectation"),
    RECRUITMENT_CENTRE("recruitmentCentre", "Whether the expected recruitment is the median, the mean or the mode"),
    RECRUITMENT_HEAVY_TAILS("recruitmentHeavyTails", "The share of t(3) in the errors of log recruitment, from 0 to 1"),
    RECRUITMENT_COVARIATES("recruitmentCovariates", "Covariates with an estimated effect on log recruitment"),
    SURVIVAL("survival", "The process error at the ages above recruitment"),
    FISHING("fishing", "How each catch fleet's F moves through time"),
    CLOSED_YEARS("closedYears", "The years in which the fishery was closed, so that F is 0"),
    INITIAL_STATES("initialStates", "Whether the first year's states have a flat prior, or estimated means"),
    CATCH_SCALING(
            "catchScaling", "Years and ages in which the true catch is the reported one times an estimated factor"),
    CATCHABILITY("catchability", "How each survey's catchability varies by age"),
    OBSERVATION_VARIANCE("observationVariance", "The spread of the log observations, and how its sd varies by age"),
    OBSERVATIONS("observations", "Whether a prediction is the median or the mean of its observation"),
    STOCK_WEIGHT_MODEL("stockWeightModel", "Whether stock weight is a known table, or a random field"),
    CATCH_WEIGHT_MODEL(
            "catchWeightModel", "Whether each catch fleet's catch weight is a known table, or a random field"),
    MATURITY_MODEL("maturityModel", "Whether maturity is a known table, or a random field"),
    NATURAL_MORTALITY_MODEL("naturalMortalityModel", "Whether natural mortality is a known table, or a random field"),
    PARAMETERS(
            "parameters", "Parameters by their names in the results: a number fixes one, or give its start and bounds"),
    FORECAST("forecast", "The catch scenarios of a forecast, and what it assumes"),
    REFERENCE_POINTS(
            "referencePoints", "How reference points are estimated, and the given values that advice rests on"),
    MSE("mse", "The harvest rules to test in a closed loop, and what the test assumes"),
    FLEETS("fleets", "Settings for one fleet, by name or number; they replace those above");

    /** The newest {@code formatVersion} that can be read, and the one that is written. */
    public static final int VERSION = 1;

    /** The words for each {@link Centre}, in its order. */
    public static final List<String> CENTRES =
            Arrays.stream(Centre.values()).map(OptionType::word).toList();

    private final String key;
    private final String help;

    ModelKey(String key, String help) {
        this.key = key;
        this.help = help;
    }

    public String key() {
        return key;
    }

    public String help() {
        return help;
    }

    /** The kind of component that this key chooses, unless it is none or an age smoother. */
    public Optional<ExtensionPoint> point() {
        return switch (this) {
            case RECRUITMENT -> Optional.of(ExtensionPoint.RECRUITMENT);
            case FISHING -> Optional.of(ExtensionPoint.FISHING_PROCESS);
            case OBSERVATION_VARIANCE -> Optional.of(ExtensionPoint.OBSERVATION_VARIANCE);
            default -> Optional.empty();
        };
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(ModelKey::key).toList();
    }
}
