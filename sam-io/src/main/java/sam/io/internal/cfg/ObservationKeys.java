package sam.io.internal.cfg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sam.api.AgeSet;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;

/** Translates the keys that say how each fleet's observations are predicted and distributed. */
final class ObservationKeys {
    private final CfgFile file;
    private final Stock stock;
    private final FleetTrees trees;
    private final FishingKeys fishing;

    ObservationKeys(CfgFile file, Stock stock, FleetTrees trees, FishingKeys fishing) {
        this.file = file;
        this.stock = stock;
        this.trees = trees;
        this.fishing = fishing;
    }

    void plusGroups() {
        boolean firstOnly = file.get("maxAgePlusGroup")
                .map(entry -> entry.values().size() == 1)
                .orElse(false);
        trees.values("maxAgePlusGroup").forEach((fleet, value) -> {
            if (fleet.kind() != Fleet.Kind.INDEX && (!firstOnly || stock.number(fleet) == 1)) {
                if (value.integer() != 0 && value.integer() != 1) {
                    throw value.notOneOf("0 or 1");
                }
                trees.put(fleet, "plusGroup", Node.literal(value.integer() == 1).at(value.origin()));
            }
        });
    }

    void catchability() {
        Map<Fleet, KeyRow> rows = trees.rows("keyLogFpar", ObservationKeys::isSurvey, ObservationKeys::ages);
        Set<Integer> shared = KeyRow.shared(rows.values());
        for (Fleet fleet : stock.fleets()) {
            KeyRow row = rows.get(fleet);
            if (row != null) {
                trees.put(fleet, "catchability", row.smoother(shared, null));
                if (!row.isComplete()) {
                    trees.put(fleet, "absoluteAges", unkeyed(row));
                }
            } else if (isSurvey(fleet)) {
                Map<Integer, Integer> keys = new TreeMap<>();
                Configuration.lastTwoShared(ages(fleet))
                        .forEach(group -> group.forEach(age -> keys.put(age, group.get(0))));
                trees.put(fleet, "catchability", new KeyRow(ages(fleet), keys, Origin.NONE).smoother(Set.of(), null));
            }
        }
    }

    private static Node unkeyed(KeyRow row) {
        if (row.isEmpty()) {
            return Node.of("all").at(row.origin());
        }
        List<Integer> ages =
                row.ages().stream().filter(age -> !row.keys().containsKey(age)).toList();
        return Node.list(Configuration.runs(ages).stream().map(Node::printed).toList())
                .at(row.origin());
    }

    /** Returns the ages that have a power, by the name of each fleet that has one at only some of its ages. */
    Map<String, List<Integer>> powers() {
        Map<Fleet, KeyRow> rows = trees.rows("keyQpow", ObservationKeys::isSurvey, ObservationKeys::ages);
        Set<Integer> shared = KeyRow.shared(rows.values());
        Map<String, List<Integer>> partial = new LinkedHashMap<>();
        rows.forEach((fleet, row) -> {
            if (!row.isEmpty()) {
                trees.put(fleet, "power", row.smoother(shared, 1));
                if (!row.isComplete()) {
                    partial.put(fleet.name(), row.keyedAges());
                }
            }
        });
        return partial;
    }

    void sds() {
        Map<Fleet, KeyRow> rows = trees.rows("keyVarObs", fleet -> true, ObservationKeys::ages);
        Set<Integer> shared = KeyRow.shared(rows.values());
        for (Fleet fleet : stock.fleets()) {
            KeyRow row = rows.get(fleet);
            if (row != null) {
                row.require(fishing.usedAges(fleet), "there is no key at %s, but " + fleet + " needs an sd there");
            }
            trees.put(fleet, "sd", row == null ? Node.of("constant") : row.smoother(shared, null));
        }
    }

    void links() {
        Map<Fleet, KeyRow> rows = new LinkedHashMap<>();
        trees.rows("predVarObsLink", fleet -> true, fishing::usedAges).forEach((fleet, row) -> {
            if (!row.isEmpty() && fleet.kind() == Fleet.Kind.INDEX) {
                file.warn(row.origin(), "the link does not apply to the aggregated index " + fleet);
            } else if (!row.isEmpty()) {
                rows.put(fleet, row);
            }
        });
        Set<Integer> shared = KeyRow.shared(rows.values());
        rows.forEach((fleet, row) -> {
            Map<String, Node> link = new LinkedHashMap<>();
            link.put("type", Node.of("prediction-link"));
            link.put("beta", row.smoother(shared, null));
            if (!row.isComplete()) {
                link.put("ages", Node.printed(new AgeSet(row.keyedAges())));
            }
            trees.put(fleet, "observationVariance", Node.map(link).at(row.origin()));
        });
    }

    void correlations() {
        Map<Fleet, CfgValue> ar = new LinkedHashMap<>();
        trees.values("obsCorStruct").forEach((fleet, value) -> {
            boolean hasAges = fishing.usedAges(fleet).size() > 1;
            if (!List.of("ID", "AR", "US").contains(value.text()) && (hasAges || !value.isNa())) {
                throw value.notOneOf("ID, AR or US");
            }
            if (hasAges && value.text().equals("AR")) {
                ar.put(fleet, value);
            } else if (hasAges && value.text().equals("US")) {
                trees.put(fleet, "correlation", Node.of("unstructured").at(value.origin()));
            }
        });
        Map<Fleet, KeyRow> rows =
                trees.rows("keyCorObs", stock.ages().size() - 1, "gaps between ages", ar::containsKey, this::gaps);
        Set<Integer> shared = KeyRow.shared(rows.values());
        ar.forEach((fleet, value) -> {
            KeyRow row = rows.get(fleet);
            if (row == null || row.isEmpty()) {
                file.warn(value.origin(), fleet + " is AR but has no keys in keyCorObs, so its ages are independent");
                return;
            }
            row.require(row.ages(), "there is no key for the gap after %s, but " + fleet + " is AR and has other keys");
            Node ar1 = Node.map(Map.of("type", Node.of("ar1"), "distance", row.smoother(shared, null)));
            trees.put(fleet, "correlation", ar1.at(row.origin()));
        });
    }

    /** The younger age of each gap between the fleet's first and last age. */
    private List<Integer> gaps(Fleet fleet) {
        List<Integer> ages = fishing.usedAges(fleet);
        return IntStream.range(ages.get(0), ages.get(ages.size() - 1)).boxed().toList();
    }

    void measures() {
        trees.values("keyBiomassTreat").forEach((fleet, value) -> {
            int code = value.key();
            if (fleet.kind() == Fleet.Kind.INDEX) {
                String measure = switch (code) {
                    case 0 -> "ssb";
                    case 1 -> "catch";
                    case 2 -> "fishable-biomass";
                    case 3 -> throw value.notBuilt("an index of the total catch");
                    case 4 -> throw value.notBuilt("an index of the total landings");
                    case 5 -> "biomass";
                    case 6 -> "abundance";
                    case 10 -> "fbar";
                    default -> throw value.notOneOf("0 to 6 or 10 for the aggregated index " + fleet);
                };
                trees.put(fleet, "measures", Node.of(measure).at(value.origin()));
            }
        });
    }

    private static boolean isSurvey(Fleet fleet) {
        return fleet.kind() != Fleet.Kind.CATCH;
    }

    private static List<Integer> ages(Fleet fleet) {
        return fleet.ages().toList();
    }
}
