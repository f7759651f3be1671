package sam.io.internal.settings;

import java.util.Arrays;
import java.util.List;
import sam.api.data.Fleet;

/** The keys of one fleet in model.yaml, in the order in which they are applied and written. */
public enum FleetKey {
    USE("use", "Whether the fleet's data are used"),
    FISHING("fishing", "How this catch fleet's F moves through time"),
    MEASURES("measures", "What this aggregated index follows"),
    AGES("ages", "The ages that this aggregated index sums over"),
    CATCHABILITY("catchability", "How catchability varies by age"),
    ABSOLUTE_AGES("absoluteAges", "The ages at which catchability is 1, or all"),
    POWER("power", "The power of abundance that the survey follows, by age"),
    OBSERVATION_VARIANCE("observationVariance", "The spread of the log observations"),
    SD("sd", "How the observation sd varies by age"),
    CORRELATION("correlation", "The correlation between ages within a year: independent, ar1 or unstructured"),
    PLUS_GROUP("plusGroup", "Whether the fleet's last age holds all older fish"),
    WEIGHTS("weights", "A table of weights by year and age; a weight W divides the sd by sqrt(W)");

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
        return switch (this) {
            case USE, OBSERVATION_VARIANCE, SD, WEIGHTS -> true;
            case FISHING -> fleet.kind() == Fleet.Kind.CATCH;
            case MEASURES, AGES -> fleet.kind() == Fleet.Kind.INDEX;
            case CATCHABILITY, ABSOLUTE_AGES, POWER -> fleet.kind() != Fleet.Kind.CATCH;
            case CORRELATION, PLUS_GROUP -> fleet.kind() != Fleet.Kind.INDEX;
        };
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
}
