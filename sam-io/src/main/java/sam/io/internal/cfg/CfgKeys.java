package sam.io.internal.cfg;

import java.util.List;
import java.util.stream.Stream;
import sam.api.Spelling;

/** Every key of model.cfg, by what becomes of it. */
final class CfgKeys {
    private static final List<String> TRANSLATED = List.of(
            "minAge",
            "maxAge",
            "maxAgePlusGroup",
            "keyLogFsta",
            "corFlag",
            "keyLogFpar",
            "keyQpow",
            "keyVarF",
            "keyVarLogN",
            "keyVarObs",
            "obsCorStruct",
            "keyCorObs",
            "stockRecruitmentModelCode",
            "constRecBreaks",
            "noScaledYears",
            "keyScaledYears",
            "keyParScaledYA",
            "fbarRange",
            "keyBiomassTreat",
            "predVarObsLink",
            "obsLikelihoodFlag",
            "fixVarToWeight",
            "fracMixF",
            "fracMixN",
            "fracMixObs",
            "logNMeanAssumption",
            "initState",
            "keyXtraSd",
            "stockWeightModel",
            "keyStockWeightMean",
            "keyStockWeightObsVar",
            "catchWeightModel",
            "keyCatchWeightMean",
            "keyCatchWeightObsVar",
            "matureModel",
            "keyMatureMean",
            "mortalityModel",
            "keyMortalityMean",
            "keyMortalityObsVar");

    /** Obsolete keys. */
    private static final List<String> WITHOUT_EFFECT = List.of("hockeyStickCurve");

    private static final List<Switch> NOT_BUILT = List.of(new Switch("keyVarLogP", "NA", "a larval component survey"));

    /** A key that is accepted only while all its values are {@code off}. */
    private record Switch(String key, String off, String meaning) {
        boolean isOff(CfgValue value) {
            return value.text().equals(off);
        }
    }

    private static final List<String> ALL = Stream.of(
                    TRANSLATED,
                    WITHOUT_EFFECT,
                    NOT_BUILT.stream().map(Switch::key).toList())
            .flatMap(List::stream)
            .toList();

    private CfgKeys() {}

    static boolean isKnown(String key) {
        return ALL.contains(key);
    }

    static String nearest(String key) {
        return Spelling.nearest(key, ALL).orElseThrow();
    }

    static void refuseWhatIsNotBuilt(CfgFile file) {
        for (Switch each : NOT_BUILT) {
            for (CfgValue value : file.get(each.key).map(CfgEntry::values).orElse(List.of())) {
                if (!each.isOff(value)) {
                    throw value.notBuilt(each.meaning);
                }
            }
        }
    }
}
