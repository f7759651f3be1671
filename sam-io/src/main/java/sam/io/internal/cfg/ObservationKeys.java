package sam.io.internal.cfg;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sam.api.AgeSet;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;

/** Translates the keys that say how each fleet's observations are predicted and distributed. */
final class ObservationKeys {
    private static final Map<Integer, String> MEASURES = Map.of(
            0,
            "ssb",
            1,
            "catch",
            2,
            "fishable-biomass",
            3,
            "total-catch",
            4,
            "total-landings",
            5,
            "biomass",
            6,
            "abundance",
            10,
            "fbar");

    private final CfgFile file;
    private final Stock stock;
    private final FleetTrees trees;
    private final FishingKeys fishing;
    private final DensityKeys densities;

    /** The indices of the total catch or landings, which have no catchability, power or sd of their own. */
    private final Set<Fleet> totals = new HashSet<>();

    /** The indices whose prediction in the R package leaves out any power. */
    private final Set<Fleet> linearInSam = new HashSet<>();

    ObservationKeys(CfgFile file, Stock stock, FleetTrees trees, FishingKeys fishing, DensityKeys densities) {
        this.densities = densities;
        this.file = file;
        this.stock = stock;
        this.trees = trees;
        this.fishing = fishing;
    }

    void plusGroups() {
        boolean firstOnly = file.get("maxAgePlusGroup")
                .map(entry -> entry.values().size() == 1)
                .orElse(false);
        Problems.each(trees.values("maxAgePlusGroup"), (fleet, value) -> {
            boolean first = stock.number(fleet) == 1;
            boolean byAge = fleet.kind() == Fleet.Kind.CATCH || fleet.kind() == Fleet.Kind.SURVEY;
            if (byAge && (!firstOnly || first)) {
                boolean gathered = first && !trees.ages().equals(stock.ages());
                trees.put(
                        fleet,
                        "plusGroup",
                        Node.literal(value.flag() || gathered).at(value.origin()));
            }
        });
    }

    /** The rows of a key for the fleets that have the quantity. A total's keys are dropped with a warning. */
    private Map<Fleet, KeyRow> rows(String key, Predicate<Fleet> wanted) {
        trees.rows(key, totals::contains, trees::ages).forEach((fleet, row) -> {
            if (!row.isEmpty()) {
                file.warn(
                        row.origin(), "the key is not used, since " + fleet + " measures the total catch or landings");
            }
        });
        return trees.rows(key, wanted, trees::ages);
    }

    void catchability() {
        Map<Fleet, KeyRow> rows = rows("keyLogFpar", this::isSurvey);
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
                KeyRow.lastTwoShared(trees.ages(fleet))
                        .forEach(group -> group.forEach(age -> keys.put(age, group.get(0))));
                trees.put(
                        fleet,
                        "catchability",
                        new KeyRow(trees.ages(fleet), keys, Origin.NONE).smoother(Set.of(), null));
            }
        }
    }

    private static Node unkeyed(KeyRow row) {
        if (row.isEmpty()) {
            return Node.of("all").at(row.origin());
        }
        List<Integer> ages =
                row.ages().stream().filter(age -> !row.keys().containsKey(age)).toList();
        return Node.list(KeyRow.runs(ages).stream().map(Node::printed).toList()).at(row.origin());
    }

    /** Returns the ages that have a power, by the name of each fleet that has one at only some of its ages. */
    Map<String, List<Integer>> powers() {
        Map<Fleet, KeyRow> rows = rows("keyQpow", this::isSurvey);
        Set<Integer> shared = KeyRow.shared(rows.values());
        Map<String, List<Integer>> partial = new LinkedHashMap<>();
        rows.forEach((fleet, row) -> {
            if (!row.isEmpty()) {
                trees.put(fleet, "power", row.smoother(shared, 1));
                if (linearInSam.contains(fleet)) {
                    file.warn(
                            row.origin(),
                            "the power applies to " + fleet
                                    + " here, but the R package ignores it for this keyBiomassTreat. Write -1 for the same model as there");
                }
                if (!row.isComplete()) {
                    partial.put(fleet.name(), row.keyedAges());
                }
            }
        });
        return partial;
    }

    void sds() {
        Map<Fleet, KeyRow> rows = rows("keyVarObs", this::hasSd);
        rows.replaceAll(this::completed);
        Set<Integer> shared = KeyRow.shared(rows.values());
        Problems.each(stock.fleets(), fleet -> {
            KeyRow row = rows.get(fleet);
            if (row != null) {
                row.require(fishing.usedAges(fleet), "there is no key at %s, but " + fleet + " needs an sd there");
            }
            if (row != null && trees.spawningComponents().contains(fleet)) {
                row = row.spread(fleet.ages().toList());
            }
            if (hasSd(fleet)) {
                trees.put(fleet, "sd", row == null ? Node.of("constant") : row.smoother(shared, null));
            }
        });
    }

    /** The logistic-normal uses no sd or gap of the last age, so SAM needs no key there. */
    private KeyRow completed(Fleet fleet, KeyRow row) {
        return densities.isLogisticNormal(fleet) ? row.withLastFilled() : row;
    }

    void links() {
        Map<Fleet, KeyRow> rows = new LinkedHashMap<>();
        trees.rows("predVarObsLink", fleet -> true, fishing::usedAges).forEach((fleet, row) -> {
            if (!row.isEmpty() && trees.isAggregated(fleet)) {
                file.warn(row.origin(), "the link does not apply to the aggregated index " + fleet);
            } else if (!row.isEmpty() && densities.isLogisticNormal(fleet)) {
                file.warn(row.origin(), "as in SAM, the link does not apply to the logistic-normal fleet " + fleet);
            } else if (!row.isEmpty() && fleet.kind() == Fleet.Kind.CATCH_SUM) {
                throw row.origin()
                        .error(
                                fleet
                                        + " is a sum of catch fleets and has no sd of its own to link, so its row must hold only -1");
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
        Problems.each(trees.values("obsCorStruct"), (fleet, value) -> {
            boolean hasAges = hasSd(fleet) && fishing.usedAges(fleet).size() > 1;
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
                trees.rows("keyCorObs", trees.ages().size() - 1, "gaps between ages", ar::containsKey, this::gaps);
        rows.replaceAll(this::completed);
        Set<Integer> shared = KeyRow.shared(rows.values());
        Problems.each(ar, (fleet, value) -> {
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
        Problems.each(trees.values("keyBiomassTreat"), (fleet, value) -> {
            int code = value.key();
            if (fleet.kind() == Fleet.Kind.INDEX) {
                String measure = MEASURES.get(code);
                if (measure == null) {
                    throw value.notOneOf("0 to 6 or 10 for the aggregated index " + fleet);
                }
                if (isTotal(code)) {
                    totals.add(fleet);
                } else if (code != 0 && code != 2) {
                    linearInSam.add(fleet);
                }
                trees.put(fleet, "measures", Node.of(measure).at(value.origin()));
            }
        });
    }

    /** The keyBiomassTreat of a measure. */
    static Optional<Integer> measureCode(String name) {
        return MEASURES.entrySet().stream()
                .filter(each -> each.getValue().equals(name))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static boolean isTotal(int measureCode) {
        return measureCode == 3 || measureCode == 4;
    }

    private boolean isSurvey(Fleet fleet) {
        return fleet.kind() != Fleet.Kind.CATCH && hasSd(fleet);
    }

    /** A sum takes its covariance from its parts, and a total from the catch fleets. */
    private boolean hasSd(Fleet fleet) {
        return fleet.kind() != Fleet.Kind.CATCH_SUM
                && !totals.contains(fleet)
                && !trees.ages(fleet).isEmpty();
    }
}
