package sam.io.internal.cfg;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sam.api.Range;
import sam.api.settings.ModelKeys;
import sam.io.internal.tree.Node;

/** Translates the keys about the stock as a whole into top-level keys. */
final class PopulationKeys {
    private PopulationKeys() {}

    /** Refuses ages that are not the data's or the model's, since every column would then belong to another age. */
    static void checkAges(CfgFile file, Range data, Range model) {
        String actual = "the data have ages " + data + (model.equals(data) ? "" : ", which plusGroup cuts to " + model);
        file.use("minAge", entry -> {
            CfgValue value = entry.single();
            if (value.integer() != data.first()) {
                throw value.origin()
                        .error("this is " + value.text() + ", but " + actual
                                + ". It does not cut the data, so the two must agree");
            }
        });
        file.use("maxAge", entry -> {
            CfgValue value = entry.single();
            int age = value.integer();
            if (age < model.last() || age > data.last()) {
                String advice = age > data.last()
                        ? ", so the two must agree"
                        : "; 'plusGroup: " + age + "' in a model.yaml does";
                throw value.origin()
                        .error("this is " + value.text() + ", but " + actual + ". It does not cut the data" + advice);
            }
        });
    }

    /** Translates keyVarLogN, logNMeanAssumption and fracMixN. */
    static void processErrors(CfgFile file, Range model, Map<String, Node> root) {
        List<Integer> ages = model.toList();
        Map<String, Node> survival = new LinkedHashMap<>();
        file.use("keyVarLogN", entry -> {
            List<CfgValue> values = entry.oneEachOrMore(ages.size(), "ages");
            KeyRow.of(values, ages.get(0), ages).require(ages, "there is no key at %s");
            KeyRow recruits = KeyRow.of(values, ages.get(0), ages.subList(0, 1));
            KeyRow older = KeyRow.of(values, ages.get(0), ages.subList(1, ages.size()));
            Set<Integer> shared = KeyRow.shared(List.of(recruits, older));
            root.put("recruitmentSd", recruits.smoother(shared, null));
            survival.put("sd", older.smoother(shared, null));
        });
        boolean renamed = file.get("logNMeanAssumption").isPresent();
        file.get(OtherVersions.OLD_CENTRES)
                .filter(entry -> renamed)
                .ifPresent(entry -> file.warn(entry.origin(), "it is not used, since logNMeanAssumption replaces it"));
        file.use(renamed ? "logNMeanAssumption" : OtherVersions.OLD_CENTRES, entry -> {
            List<CfgValue> values =
                    entry.values().size() == 1 ? Collections.nCopies(2, entry.single()) : entry.exactly(2);
            root.put("recruitmentCentre", PlainKeys.node(ModelKeys.RECRUITMENT_CENTRE, values.get(0)));
            survival.put("centre", PlainKeys.node(ModelKeys.SURVIVAL_CENTRE, values.get(1)));
        });
        file.use("fracMixN", entry -> {
            List<CfgValue> values = entry.oneEachOrMore(ages.size(), "ages");
            root.put("recruitmentHeavyTails", values.get(0).node());
            Map<String, Node> older = new LinkedHashMap<>();
            for (int i = 1; i < ages.size(); i++) {
                older.put(ages.get(i).toString(), values.get(i).node());
            }
            if (!older.isEmpty()) {
                survival.put("heavyTails", Node.map(older));
            }
        });
        root.put("survival", Node.map(survival));
    }
}
