package sam.io.internal.settings;

import java.util.Arrays;
import java.util.List;
import sam.api.data.Fleet;
import sam.api.plugin.ExtensionPoint;

/** The keys of one fleet in model.yaml, in the order in which they are applied and written. */
public enum FleetKey {
    USE("use", "Whether the fleet's data are used"),
    FISHING("fishing", "How this catch fleet's F moves through time"),
    CATCH_WEIGHT_MODEL("catchWeightModel", "Whether this fleet's catch weight is a known table, or a random field"),
    MEASURES("measures", "What this aggregated index follows"),
    AGES("ages", "The ages that this aggregated index sums over"),
    CATCHABILITY("catchability", "How catchability varies by age"),
    ABSOLUTE_AGES("absoluteAges", "The ages at which catchability is 1, or all"),
    CATCHABILITY_COVARIATES("catchabilityCovariates", "Covariates with an estimated effect on log catchability"),
    POWER("power", "The power of abundance that the survey follows, by age"),
    OBSERVATION_VARIANCE("observationVariance", "The spread of the log observations"),
    SD("sd", "How the observation sd varies by age"),
    CORRELATION("correlation", "The correlation between ages within a year: independent, ar1 or unstructured"),
    GIVEN_CORRELATIONS("givenCorrelations", "A file of correlation matrices by year, which replace the estimated one"),
    DISTRIBUTION("distribution", "The distribution of a year's observations: lognormal or logistic-normal"),
    HEAVY_TAILS("heavyTails", "The share of t(3) in the observation errors, from 0 to 1"),
    EXTRA_SD("extraSd", "Years and ages in which the sd is multiplied by an estimated factor"),
    PLUS_GROUP("plusGroup", "Whether the fleet's last age holds all older fish"),
    WEIGHTS("weights", "A table of weights by year and age; a weight W divides the sd by sqrt(W)"),
    WEIGHTS_ARE_VARIANCES("weightsAreVariances", "Whether the weights are the variances of the log observations");

    /** The key among those of {@link #FISHING} that lists the years in which F is free of the year before's. */
    public static final String FISHING_BREAKS = "breaks";

    /** The types of {@link #CORRELATION}. */
    public static final List<String> CORRELATIONS = List.of("independent", "ar1", "unstructured");

    private final String key;
    private final String help;

    FleetKey(String key, String help) {
        this.key = key;
        this.help = help;
    }

    public String key() {
        return key;
    }

    public String help() {
        return help;
    }

    public boolean appliesTo(Fleet fleet) {
        Fleet.Kind kind = fleet.kind();
        return switch (this) {
            case USE, WEIGHTS, WEIGHTS_ARE_VARIANCES -> true;
            case OBSERVATION_VARIANCE, SD -> kind != Fleet.Kind.CATCH_SUM;
            case FISHING, CATCH_WEIGHT_MODEL -> kind == Fleet.Kind.CATCH;
            case MEASURES, AGES -> kind == Fleet.Kind.INDEX;
            case CATCHABILITY, ABSOLUTE_AGES, CATCHABILITY_COVARIATES, POWER ->
                kind == Fleet.Kind.SURVEY || kind == Fleet.Kind.INDEX;
            case CORRELATION, DISTRIBUTION, PLUS_GROUP -> kind == Fleet.Kind.CATCH || kind == Fleet.Kind.SURVEY;
            case GIVEN_CORRELATIONS, HEAVY_TAILS, EXTRA_SD -> kind != Fleet.Kind.INDEX;
        };
    }

    /** Whether this key applies to an index that has no catchability, power or sd of its own. */
    boolean appliesToAbsoluteIndex() {
        return this == USE || this == MEASURES || this == AGES;
    }

    /** The fleet's kind in words, with its article. */
    public static String kindOf(Fleet fleet) {
        return switch (fleet.kind()) {
            case CATCH -> "a catch fleet";
            case SURVEY -> "a survey at age";
            case INDEX -> "an aggregated index";
            case CATCH_SUM -> "a sum of catch fleets";
        };
    }

    static List<String> keys() {
        return Arrays.stream(values()).map(FleetKey::key).toList();
    }

    /** The fleet's own keys that are written among the options of a component, unless it has an option of that name. */
    public static List<String> among(ExtensionPoint point) {
        return switch (point) {
            case FISHING_PROCESS -> List.of(FISHING_BREAKS, HEAVY_TAILS.key);
            case OBSERVATION_VARIANCE -> List.of(SD.key);
            default -> List.of();
        };
    }
}
