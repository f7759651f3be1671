package sam.io.internal.cfg;

import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** The keys that only older or newer versions of the R package have. Each is accepted where it has no effect. */
final class OtherVersions {
    /** What logNMeanAssumption was first called. */
    static final String OLD_CENTRES = "logNMeanCorrection";

    /** Keys that ask for one thing, unless all their values are idle. NA is tested as NaN. */
    private record Keys(String names, String meaning, DoublePredicate idle) {}

    private static final String SEASONS = "fishing seasons";

    private static final List<Keys> ALL = List.of(
            new Keys("meanVarObsLink", "the early form of predVarObsLink", OtherVersions::isNoKey),
            new Keys("meanVarFprocLink", "a variance of F's steps that depends on F", OtherVersions::isNoKey),
            new Keys("survivalAYcor", "survival errors that are correlated over ages and years", value -> value == 0),
            new Keys("assignProcessNoiseToM", "survival errors that count as natural mortality", value -> value == 0),
            new Keys("fracMixFID", "heavy tails for each F state on its own", value -> value == 0),
            new Keys("keyQprocess", "a catchability that is a process", OtherVersions::isNoKey),
            new Keys("keyLogFmu keyLogFrho", "an F that returns to a mean", OtherVersions::isNoKey),
            new Keys(
                    "keyLogFbound_kappa keyLogFbound_alpha keyLogFbound_tau boundFbar",
                    "a soft bound on F",
                    OtherVersions::isNoKey),
            new Keys(
                    "keyLogFboundTAC_kappa keyLogFboundTAC_alpha", "a bound on F from the TAC", OtherVersions::isNoKey),
            new Keys("keyMatureObsVar", "a precision of maturity that varies by age", value -> !(value > 0)),
            new Keys(
                    "mortalityModelMeanStructure",
                    "a formula for the mean of natural mortality",
                    OtherVersions::isNoKey),
            new Keys("keyMortalityCovariate", "covariates of natural mortality", OtherVersions::isNoKey),
            new Keys("keyScaleMModel", "an estimated scale of natural mortality", value -> value == 0),
            new Keys("keyCompRisk", "further causes of death", OtherVersions::isNoKey),
            new Keys("recruitmentAutocorrelation", "autocorrelated errors of recruitment", value -> value == 0),
            new Keys("recVarScaleDegree", "a variance of recruitment that depends on its mean", value -> value == 0),
            new Keys("fecundityScaling", "a fecundity that is a power of weight", value -> value == 1),
            new Keys("keyLogFseason", SEASONS, OtherVersions::isNoKey),
            new Keys("seasonTimes", SEASONS, value -> value == 0 || value == 1),
            new Keys("isFishingSeason", SEASONS, value -> value == 1));

    /** These act only through others, or are obsolete. */
    private static final Set<String> NEVER_READ = Set.of("seasonFirstYear", "seasonFixedEffect", "hockeyStickCurve");

    private OtherVersions() {}

    private static boolean isNoKey(double value) {
        return !(value >= 0);
    }

    static Stream<String> keys() {
        return Stream.concat(
                ALL.stream().flatMap(keys -> Stream.of(keys.names().split(" ", -1))),
                Stream.concat(NEVER_READ.stream().sorted(), Stream.of(OLD_CENTRES)));
    }

    /** Refuses a key's values if they ask for something. */
    static void check(CfgEntry entry) {
        for (Keys keys : ALL) {
            if (List.of(keys.names().split(" ", -1)).contains(entry.origin().key())) {
                for (CfgValue value : entry.values()) {
                    if (!keys.idle().test(value.isNa() ? Double.NaN : value.number())) {
                        throw value.notBuilt(keys.meaning());
                    }
                }
            }
        }
    }
}
