package sam.io.internal.settings;

import java.util.List;

/** The keys under {@code forecast}, in the order in which they are written. */
public enum ForecastKey {
    DETERMINISTIC("deterministic", "One projection with no errors"),
    SIMULATIONS("simulations", "The number of draws"),
    SEED("seed", "The seed of the draws"),
    BASE_YEAR("baseYear", "The year whose estimated states the forecast starts from"),
    AVERAGE_YEARS("averageYears", "The years whose mean stands in where a table does not reach"),
    SELECTIVITY_YEARS("selectivityYears", "The years whose selectivity holds after the base year"),
    RECRUITMENT("recruitment", "Whether recruits are resampled from the estimates, or come from the fitted model"),
    RECRUITMENT_YEARS("recruitmentYears", "The years that recruits are resampled from"),
    F_NOISE("fNoise", "Whether F has its process error after the base year"),
    SCENARIOS("scenarios", "By name, the targets of each year from the base year on"),
    CATCH_TABLE("catchTable", "The ICES catch scenario table"),
    STANDARD_GRAPHS("standardGraphs", "What the upload to the ICES standard graphs needs");

    /** The words of {@code recruitment}. Here and below, the first is the default. */
    public static final List<String> RECRUITS = List.of("resample", "model");

    public static final List<String> BASES = List.of("msy", "management-plan");
    public static final List<String> TAC_KINDS = List.of("catch", "landings");

    /** The keys that {@code standardGraphs} must have. */
    public static final List<String> GRAPHS_KEYS =
            List.of("stockCode", "assessmentYear", "contactPerson", "stockCategory");

    private final String key;
    private final String help;

    ForecastKey(String key, String help) {
        this.key = key;
        this.help = help;
    }

    public String key() {
        return key;
    }

    public String help() {
        return help;
    }
}
